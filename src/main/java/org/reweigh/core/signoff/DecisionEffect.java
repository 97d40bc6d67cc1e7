package org.reweigh.core.signoff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewRunner;
import org.reweigh.core.screening.CommitteeDecisions;

/**
 * What some decisions do to a review's weights.
 *
 * @param changes for each security that either basket has, largest change first
 */
public record DecisionEffect(List<WeightChange> changes) {
    private static final double NOISE = 1e-12;

    /**
     * One security's pro-forma weight at the as-of close, without the change of decisions and with it.
     *
     * @param incumbent whether the index holds it at the reference close
     */
    public record WeightChange(Security security, String symbol, boolean incumbent, double before, double after) {
        public double change() {
            return Math.abs(after - before) < NOISE ? 0 : after - before;
        }
    }

    /**
     * The effect of the decisions on some securities, with all other decisions in force. Empty if the review fails
     * without them.
     */
    public static Optional<DecisionEffect> of(Review review, Set<Security> decided) {
        List<Decision> others = review.index().decisions().stream()
                .filter(row -> !row.review().equals(review.scheduled().name())
                        || CommitteeDecisions.securityFor(
                                        row.symbol(), review.scheduled(), review.asOf(), review.market())
                                .filter(decided::contains)
                                .isEmpty())
                .toList();
        try {
            Review without = new ReviewRunner(
                            review.market(),
                            review.index()
                                    .withConstituentsAndDecisions(review.index().constituents(), others),
                            review.scheduled().effectiveDay())
                    .review(review.scheduled(), review.asOf(), review.before());
            return Optional.of(between(without, review));
        } catch (ProblemException refusal) {
            return Optional.empty();
        }
    }

    /** Compares two runs of one review on the same market. */
    public static DecisionEffect between(Review before, Review after) {
        return new DecisionEffect(WeightComparison.of(after, before).rows().stream()
                .map(row -> new WeightChange(
                        row.security().orElseThrow(),
                        row.symbol(),
                        after.incumbents().contains(row.security().orElseThrow()),
                        row.otherWeight(),
                        row.weight()))
                .sorted(Comparator.comparingDouble((WeightChange shift) -> -(float) Math.abs(shift.change()))
                        .thenComparing(WeightChange::symbol))
                .toList());
    }

    /** The securities whose weight changes. */
    public List<WeightChange> moved() {
        return changes.stream().filter(shift -> shift.change() != 0).toList();
    }
}
