package org.ihps.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a comparison as aligned text, as CSV and as a page. */
public final class ComparisonFiles {
  private static final int FORMAT_VERSION = 1;

  private ComparisonFiles() {}

  /** The tables that have rows, for people. */
  public static String text(Comparison comparison) {
    String heading =
        Cell.text(comparison.caseName()).shown()
            + ", "
            + comparison.fidelity().label()
            + " fidelity (format version "
            + FORMAT_VERSION
            + ")\n\n";
    return ComparisonSheets.of(comparison).stream()
        .filter(sheet -> !sheet.rows().isEmpty())
        .map(Sheet::text)
        .collect(Collectors.joining("\n", heading, ""));
  }

  /**
   * Writes compare.txt, compare.html and a compare-NAME.csv for each table. Files from an earlier
   * comparison are replaced only once all new ones are complete.
   */
  public static void write(Comparison comparison, Path folder) throws IOException {
    List<String> columns = List.of("format_version", "case", "fidelity");
    List<Cell> shared =
        List.of(
            Cell.number("%.0f", FORMAT_VERSION),
            Cell.text(comparison.caseName()),
            Cell.text(comparison.fidelity().label()));
    try (StagedFolder staged = new StagedFolder(folder)) {
      for (Sheet sheet : ComparisonSheets.of(comparison)) {
        staged.write(
            "compare-" + sheet.name() + ".csv", out -> sheet.writeCsv(columns, shared, out));
      }
      staged.write("compare.txt", out -> out.write(text(comparison)));
      staged.write("compare.html", ComparisonPage.of(comparison)::writeTo);
      staged.commit();
    }
  }
}
