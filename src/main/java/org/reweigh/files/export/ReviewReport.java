package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.Review;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.files.export.tables.ForecastTables;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.table.write.OutputTable;

/** The tables of a review. */
public final class ReviewReport {
    private ReviewReport() {}

    public static ReportFiles of(ReviewPreview preview) {
        Review review = preview.review();
        OutcomeSentences reasons = new OutcomeSentences(review, preview.history());
        List<OutputTable<?>> tables = new ArrayList<>(List.of(
                ReviewTables.summary(preview).table(),
                ReviewTables.withIdentifiers(ReviewTables.proForma(preview.proForma(), reasons), review),
                ReviewTables.screening(review, reasons),
                ReviewTables.screenValues(review),
                ReviewTables.selection(review),
                ReviewTables.capping(review),
                ForecastTables.watchList(preview)));
        preview.trades().ifPresent(trades -> tables.add(ForecastTables.trades(review, trades)));
        return new ReportFiles("review", List.copyOf(tables), Optional.of(preview));
    }
}
