package org.reweigh.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.data.Percentage;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;

/** Reads results by symbol, for short assertions. */
public final class ResultsBySymbol {
    /** A relative 1e-11: room for the noise of binary arithmetic, and for nothing else. */
    public static final Percentage EXACT = Percentage.withPercentage(1e-9);

    private ResultsBySymbol() {}

    public static ProForma.Row row(ReviewWithHistory reviewed, String symbol) {
        return reviewed.proForma().rows().stream()
                .filter(row -> reviewed.review().symbol(row.security()).equals(symbol))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The pro-forma has no " + symbol));
    }

    /** For each security considered: {@code selected}, {@code eligible}, or the id of the screen that excluded it. */
    public static Map<String, String> outcomes(ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        Map<String, String> outcomes = new TreeMap<>();
        for (Security security : review.screening().universe()) {
            outcomes.put(
                    review.symbol(security),
                    review.outcome(security) == Review.Outcome.EXCLUDED
                            ? review.screening()
                                    .firstFailure(security)
                                    .orElseThrow()
                                    .screen()
                                    .id()
                            : EnglishText.id(review.outcome(security)));
        }
        return outcomes;
    }

    /** The symbols of the pro-forma basket, in order. */
    public static List<String> basket(ReviewWithHistory reviewed) {
        return reviewed.review().holdings().stream()
                .map(holding -> reviewed.review().symbol(holding.security()))
                .sorted()
                .toList();
    }

    /** The index shares at a close, by that day's symbol. */
    public static Map<String, Double> indexShares(IndexHistory history, String date) {
        int day = TestWorkspace.day(date);
        Map<String, Double> shares = new TreeMap<>();
        history.holdings(day).forEach(holding -> shares.put(holding.security().symbol(day), holding.indexShares()));
        return shares;
    }

    public static IndexLevel level(IndexHistory history, String date) {
        return history.level(TestWorkspace.day(date));
    }
}
