package org.ihps.io.internal;

/** How much input the readers take. The manual states the same figures. */
final class Limits {
  static final int FILE_MIB = 8;
  static final int NESTING = 20;
  static final int ALIASES = 5000;
  static final int VALUES = 500_000;
  static final int SAMPLES = 10_000;
  static final int UNPACKED_MIB = 32;
  static final int ZIP_ENTRIES = 1000;
  static final int CELLS = 1_000_000;
  static final int CSV_CELLS = 2_000_000;
  static final int TITLE_ROWS = 50;
  static final int TABLE_ITEMS = 50_000;
  static final int TABLE_SAMPLES = 5_000_000;
  static final int MATLAB_NUMBERS = 5_000_000;
  static final int MATPOWER_ROWS = 20_000;
  static final int PROBLEMS = 100;

  private Limits() {}
}
