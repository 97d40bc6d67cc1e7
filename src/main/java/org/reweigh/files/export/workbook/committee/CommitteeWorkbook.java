package org.reweigh.files.export.workbook.committee;

import java.util.List;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.xlsx.WorkbookWriter;

/** A review as a workbook for people to read and print, in which the weights follow a price, a share count or a cap. */
public final class CommitteeWorkbook {
    private CommitteeWorkbook() {}

    public static WorkbookWriter of(ReviewPreview preview) {
        SheetHeadings headings = new SheetHeadings(preview);
        OutcomeSentences reasons = new OutcomeSentences(preview.review(), preview.history());
        CommitteeSummarySheet summary = new CommitteeSummarySheet(preview, headings, reasons);
        CommitteeCappingSheet capping = new CommitteeCappingSheet(preview.review(), headings, summary.chartCells);
        CommitteeProFormaSheet proForma = new CommitteeProFormaSheet(preview, headings, capping);
        List<Row> unlisted = summary.fill(proForma);
        DocumentStamp stamp = new DocumentLabels(preview).stamp();
        // A page's margin can't follow its cells, so it claims only what was exported.
        return new WorkbookWriter(
                new DocumentStamp("As exported: " + stamp.line(), stamp.alert(), stamp.notice()),
                List.of(
                        summary.sheet,
                        proForma.sheet,
                        capping.sheet,
                        CommitteeScreensSheet.of(preview.proForma(), headings),
                        CommitteeForecastSheets.trades(preview, headings, proForma),
                        CommitteeForecastSheets.watchList(preview, headings),
                        CommitteeRecordSheet.of(preview, headings, reasons, unlisted)),
                summary.sheet.name());
    }
}
