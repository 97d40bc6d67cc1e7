package org.reweigh.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Committee;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Reviewer;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Refusal;

/**
 * What some decisions do to a review's weights.
 *
 * @param shifts for each security that either basket has, largest change first
 */
public record DecisionEffect(List<Shift> shifts) {
    private static final double NOISE = 1e-12;

    /** One security's weight at the as-of close. */
    public record Shift(Security security, String symbol, double before, double after) {
        public double change() {
            return Math.abs(after - before) < NOISE ? 0 : after - before;
        }
    }

    /** The effect of the decisions on some securities, with all others in force; empty if the rules give no result without them. */
    public static Optional<DecisionEffect> of(Review review, Set<Security> decided) {
        List<Decision> others = review.index().decisions().stream()
                .filter(row -> !row.review().equals(review.scheduled().name())
                        || Committee.holder(row.symbol(), review.scheduled(), review.asOf(), review.market())
                                .filter(decided::contains)
                                .isEmpty())
                .toList();
        try {
            Review without = new Reviewer(
                            review.market(),
                            review.index().with(review.index().constituents(), others),
                            review.scheduled().effectiveDay())
                    .review(review.scheduled(), review.asOf(), List.copyOf(review.incumbents()));
            return Optional.of(between(without, review));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    /** Takes two runs of one review, on one market. */
    public static DecisionEffect between(Review before, Review after) {
        return new DecisionEffect(WeightComparison.of(after, before).rows().stream()
                .map(row -> new Shift(row.security().orElseThrow(), row.symbol(), row.otherWeight(), row.weight()))
                .sorted(Comparator.comparingDouble((Shift shift) -> -(float) Math.abs(shift.change()))
                        .thenComparing(Shift::symbol))
                .toList());
    }

    /** Those whose weight changes. */
    public List<Shift> moved() {
        return shifts.stream().filter(shift -> shift.change() != 0).toList();
    }

    /** {@code AAA leaves, from 25.000%. 3 other weights move; the largest move is BBB's, +12.500 points.} */
    public String sentence() {
        List<String> parts = new ArrayList<>();
        List<Shift> others = new ArrayList<>();
        for (Shift shift : moved()) {
            if (shift.before() == 0) {
                parts.add(shift.symbol() + " enters at " + Figures.weight(shift.after()) + ".");
            } else if (shift.after() == 0) {
                parts.add(shift.symbol() + " leaves, from " + Figures.weight(shift.before()) + ".");
            } else {
                others.add(shift);
            }
        }
        if (!others.isEmpty()) {
            parts.add(Figures.count(others.size(), "other weight moves", "other weights move")
                    + "; the largest move is " + others.get(0).symbol() + "'s, "
                    + Compared.points(others.get(0).change()) + ".");
        }
        return parts.isEmpty() ? "No weight changes." : String.join(" ", parts);
    }
}
