package org.reweigh.app.review;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.CellText;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.SecurityExplanation;

/**
 * A review with its pro-forma, and the history that led to it.
 *
 * @param history runs at least to the as-of close
 * @param warnings what the rules had to assume or could not meet
 */
public record ReviewWithHistory(ProForma proForma, IndexHistory history, List<Problem> warnings) {
    /** Reads a review from an index's history, at a close that the history has reached. */
    public static ReviewWithHistory of(IndexDefinition index, IndexHistory history, ReviewDates dates, int asOf) {
        ProForma proForma = history.proForma(dates, asOf);
        List<Problem> assumed = IndexRequirements.check(index, history.market(), dates.effectiveDay());
        return new ReviewWithHistory(
                proForma,
                history,
                Stream.of(
                                assumed,
                                history.committeeWarnings(asOf),
                                proForma.review().warnings(),
                                proForma.review().changesToCome())
                        .flatMap(List::stream)
                        .toList());
    }

    public Review review() {
        return proForma.review();
    }

    /** Why each security is in or out. */
    public OutcomeSentences reasons() {
        return new OutcomeSentences(review(), history);
    }

    /** Explains the security that has a symbol at the as-of close. */
    public SecurityExplanation explain(String typed) {
        Review review = review();
        String symbol = CellText.symbolOf(typed);
        Market market = review.market();
        Security security = review.screening().universe().stream()
                .filter(considered -> review.symbol(considered).equals(symbol) && !considered.isGone(review.asOf()))
                .findFirst()
                .or(() -> market.find(symbol, review.asOf()))
                .orElseThrow(() -> new InvalidRequestException("No security has the symbol " + symbol + " on "
                        + market.date(review.asOf()) + "." + market.suggestSymbol(symbol, review.asOf())));
        return SecurityExplanation.of(proForma, reasons(), security);
    }
}
