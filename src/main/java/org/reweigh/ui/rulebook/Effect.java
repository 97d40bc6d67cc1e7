package org.reweigh.ui.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.app.Reviewed;
import org.reweigh.app.drafting.Adoption;
import org.reweigh.app.drafting.Use;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Tone;

/** What a draft would do to the constituents and weights of the pro-forma on show. It is made off the JavaFX thread. */
record Effect(String sentence, Grid grid) {
    private static final int MOST_NAMES = 6;

    static Effect of(Adoption adoption, Reviewed drafted, Optional<Review> shown) {
        Review review = drafted.review();
        WeightComparison weights = WeightComparison.of(review, shown.orElse(review));
        List<String> sentences = new ArrayList<>();
        sentences.add("%s as of %s: %s, the largest struck at %s."
                .formatted(
                        Words.capitalized(review.scheduled().title()),
                        review.asOfDate(),
                        Figures.count(review.holdings().size(), "constituent", "constituents"),
                        Figures.percent(Collections.max(review.weighting().targets()), 2)));
        if (shown.isPresent()) {
            sentences.add(
                    weights.distance() == 0
                            ? "That is the pro-forma as it is now."
                            : "Against the pro-forma now: %s in; %s out; %s of the weight moves."
                                    .formatted(
                                            names(weights.onlyHere()),
                                            names(weights.onlyThere()),
                                            Figures.percent(weights.distance(), 2)));
        }
        if (!review.rules().equals(adoption.rules())) {
            sentences.add("That is still under " + review.rules().id() + ": the draft has no review, and starts on "
                    + adoption.use().date() + ".");
        }
        IndexDefinition origin = adoption.origin();
        if (adoption.use().kind() == Use.Kind.NEW_INDEX
                && !(origin.decisions().isEmpty() && origin.constituents().isEmpty())) {
            sentences.add("A new index has none of " + origin.id() + "'s decisions or given constituents.");
        }
        if (review.scheduled().kind() == ReviewDates.Kind.REBALANCE) {
            sentences.add("A rebalance doesn't choose constituents anew.");
        }
        drafted.warnings().stream().limit(2).forEach(warning -> sentences.add(warning.message()));
        Grid.Builder<WeightComparison.Row> grid = Grid.of(weights.rows().stream()
                        .sorted(Comparator.comparingDouble((WeightComparison.Row row) -> -(float) row.weight())
                                .thenComparingDouble(row -> -(float) row.otherWeight()))
                        .toList())
                .selects(row ->
                        row.security().filter(any -> shown.map(Review::market).equals(Optional.of(review.market()))))
                .column("Symbol", Grid.Kind.KEY, WeightComparison.Row::symbol)
                .number("Draft", WeightComparison.Row::weight, Effect::weight);
        if (shown.isPresent()) {
            grid.number("Now", WeightComparison.Row::otherWeight, Effect::weight)
                    .column("Change", Grid.Kind.CATEGORY, Effect::change);
        }
        return new Effect(String.join(" ", sentences), grid.build(""));
    }

    private static String names(List<String> symbols) {
        return symbols.isEmpty()
                ? "none"
                : symbols.size() > MOST_NAMES ? Figures.count(symbols.size()) : Words.and(symbols);
    }

    private static String weight(double weight) {
        return weight == 0 ? "–" : Figures.weight(weight);
    }

    private static Badge change(WeightComparison.Row row) {
        if (row.weight() == 0 || row.otherWeight() == 0) {
            return row.weight() == 0 ? new Badge("Out", Tone.BAD) : new Badge("In", Tone.GOOD);
        }
        return new Badge(row.difference() > 0 ? "Up" : row.difference() < 0 ? "Down" : "Same", Tone.MUTED);
    }
}
