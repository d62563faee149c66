package org.ihps.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.ihps.domain.InvalidCaseException;

/** Reads the text of a workbook's cells, within the limits on expansion. */
final class XlsxFile {
  private final Place place;
  private final List<SheetRow> rows = new ArrayList<>();
  private long cells;

  private XlsxFile(Place place) {
    this.place = place;
  }

  /** The rows that are not empty, sheet after sheet. A formula gives its saved result. */
  static List<SheetRow> rows(Path file) {
    XlsxFile reader = new XlsxFile(Place.of(file.toString()));
    try {
      reader.checkExpansion(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
        for (Sheet sheet : book.getSheets().toList()) {
          try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> reader.add(file + ", sheet " + sheet.getName(), row));
          }
        }
      }
    } catch (InvalidCaseException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part by whichever unchecked exception it runs into.
      InvalidCaseException refusal =
          reader.place.refuse(
              "this is not a whole .xlsx workbook; open it in a spreadsheet program and save it as .xlsx");
      refusal.initCause(e);
      throw refusal;
    }
    return reader.rows;
  }

  /** Counts the bytes that really come out, since the sizes that an archive states may be wrong. */
  private void checkExpansion(Path file) throws IOException {
    long left = (long) Limits.UNPACKED_MIB << 20;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > Limits.ZIP_ENTRIES) {
        throw tooLarge("has more than " + Limits.ZIP_ENTRIES + " parts");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
              throw tooLarge("unpacks to more than " + Limits.UNPACKED_MIB + " MiB");
            }
          }
        }
      }
    }
  }

  private void add(String sheet, Row row) {
    cells += row.getCellCount();
    if (cells > Limits.CELLS) {
      throw tooLarge("spans more than " + Limits.CELLS + " cells");
    }
    NavigableMap<Integer, String> texts = new TreeMap<>();
    for (Cell cell : row) {
      String text = cell == null ? "" : TextDecoder.trim(text(cell));
      if (!text.isEmpty()) {
        texts.put(cell.getColumnIndex(), text);
      }
    }
    if (!texts.isEmpty()) {
      rows.add(new SheetRow(sheet, row.getRowNum(), texts));
    }
  }

  private static String text(Cell cell) {
    Object value = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
    String text = value == null ? "" : value.toString();
    return text.isEmpty() && cell.getFormula() != null ? "a formula with no saved result" : text;
  }

  private InvalidCaseException tooLarge(String cause) {
    return place.refuse("the workbook " + cause + "; copy the case's tables into a new workbook");
  }
}
