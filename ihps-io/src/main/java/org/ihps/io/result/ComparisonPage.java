package org.ihps.io.result;

import java.util.List;
import org.ihps.io.report.ComparisonReport;
import org.ihps.io.report.Report;

/** Picks from a comparison what its page shows. */
final class ComparisonPage {
  private ComparisonPage() {}

  static Report of(Comparison comparison) {
    return ComparisonReport.of(
        comparison.caseName(),
        comparison.fidelity(),
        comparison.entries().stream().map(ComparisonPage::run).toList(),
        ComparisonSheets.of(comparison).stream()
            .filter(sheet -> !sheet.rows().isEmpty())
            .map(ComparisonPage::table)
            .toList());
  }

  private static ComparisonReport.Run run(Comparison.Entry entry) {
    return new ComparisonReport.Run(
        entry.method(),
        entry.mode(),
        entry.accelerator(),
        entry.effort().map(effort -> effort.convergence().rounds()).orElse(List.of()),
        entry.figures().map(Comparison.Figures::totalCost),
        entry.figures().map(Comparison.Figures::curves));
  }

  private static ComparisonReport.Table table(Sheet sheet) {
    return new ComparisonReport.Table(
        sheet.title(),
        sheet.columns(),
        sheet.rows().stream().map(row -> row.stream().map(Cell::shown).toList()).toList());
  }
}
