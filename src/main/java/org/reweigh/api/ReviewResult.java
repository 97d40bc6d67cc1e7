package org.reweigh.api;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.OutcomeSentences;

/**
 * A review, as seen from one close.
 *
 * @param review its name, such as {@code 2026-12}, or {@code next-open}
 * @param ruleBook the id of the one that governs it
 * @param waived the screens that the workspace lets everyone pass
 * @param status {@code indicative}, {@code draft} or {@code approved}
 * @param referenceDate in an indicative review, the as-of date stands in for it
 * @param proForma every security in the new basket or in the running index, in order of symbol
 * @param screening every security that was considered, in order of symbol
 * @param turnover one-way, as a fraction
 * @param warnings what the rules had to assume, then what is probably wrong in its securities' data
 */
public record ReviewResult(
        String index,
        String review,
        String ruleBook,
        List<String> waived,
        String status,
        LocalDate asOf,
        LocalDate referenceDate,
        LocalDate announcementDate,
        LocalDate effectiveDate,
        List<ProFormaRow> proForma,
        List<ScreeningRow> screening,
        double turnover,
        List<Finding> warnings) {

    /**
     * Like a row of {@code proforma.csv}. Weights are fractions, and the price is that of the as-of close.
     *
     * @param change {@code add}, {@code keep} or {@code delete}
     * @param targetWeight as struck
     * @param weight in the new basket, at the as-of close
     * @param currentWeight in the running index, at the as-of close
     */
    public record ProFormaRow(
            String symbol,
            String name,
            String change,
            double targetWeight,
            double indexShares,
            double price,
            double weight,
            double currentWeight) {}

    /**
     * Like a row of {@code screening.csv}.
     *
     * @param outcome {@code selected}, {@code eligible} or {@code excluded}
     * @param failedScreen the id of the first screen that excluded it, or empty
     * @param reason for a person to read; its wording may change
     */
    public record ScreeningRow(String symbol, String outcome, String failedScreen, String reason) {}

    static ReviewResult of(Workbench workbench, ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        Market market = review.market();
        return new ReviewResult(
                review.index().id(),
                review.scheduled().name(),
                review.ruleBook().id(),
                List.copyOf(review.index().waived()),
                workbench.origin(reviewed).status(review),
                market.date(review.asOf()),
                market.date(review.dates().referenceDay()),
                market.date(review.scheduled().announcementDay()),
                market.date(review.scheduled().effectiveDay()),
                reviewed.proForma().rows().stream()
                        .map(row -> new ProFormaRow(
                                review.symbol(row.security()),
                                review.name(row.security()),
                                EnglishText.id(row.move()),
                                row.targetWeight(),
                                row.indexShares(),
                                row.price(),
                                row.weight(),
                                row.currentWeight()))
                        .toList(),
                screening(review, reviewed.reasons()),
                reviewed.proForma().turnover(),
                Finding.of(
                        reviewed.warnings(),
                        workbench.dataWarnings(reviewed.proForma()).touching()));
    }

    private static List<ScreeningRow> screening(Review review, OutcomeSentences reasons) {
        return review.screening().universe().stream()
                .sorted(Security.bySymbol(review.asOf()))
                .map(security -> new ScreeningRow(
                        review.symbol(security),
                        EnglishText.id(review.outcome(security)),
                        review.screening()
                                .firstFailure(security)
                                .filter(step -> review.outcome(security) == Review.Outcome.EXCLUDED)
                                .map(step -> step.screen().id())
                                .orElse(""),
                        reasons.of(security)))
                .toList();
    }
}
