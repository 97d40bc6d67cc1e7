package org.reweigh.app;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Explanation;
import org.reweigh.core.history.History;
import org.reweigh.core.history.Requirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.Row;

/**
 * A review with its pro-forma, and the history that led to it.
 *
 * @param history it reaches the as-of close at least
 * @param warnings what the rules had to assume or could not meet
 */
public record Reviewed(ProForma proForma, History history, List<Problem> warnings) {
    /** Reads a review from an index's history, at a close that the history has reached. */
    public static Reviewed of(IndexDefinition index, History history, ReviewDates dates, int asOf) {
        ProForma proForma = history.proForma(dates, asOf);
        List<Problem> assumed = Requirements.check(index, history.market(), dates.effectiveDay());
        return new Reviewed(
                proForma,
                history,
                Stream.concat(assumed.stream(), proForma.review().warnings().stream())
                        .toList());
    }

    public Review review() {
        return proForma.review();
    }

    /** Explains the security that has a symbol at the as-of close. */
    public Explanation explain(String typed) {
        Review review = review();
        String symbol = Row.symbolOf(typed);
        Market market = review.market();
        Security security = review.screening().universe().stream()
                .filter(considered -> review.symbol(considered).equals(symbol) && !considered.isGone(review.asOf()))
                .findFirst()
                .or(() -> market.find(symbol, review.asOf()))
                .orElseThrow(() -> new WrongCall("No security has the symbol " + symbol + " on "
                        + market.date(review.asOf()) + "." + market.suggestSymbol(symbol, review.asOf())));
        return Explanation.of(proForma, security);
    }
}
