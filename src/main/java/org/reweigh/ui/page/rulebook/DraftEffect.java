package org.reweigh.ui.page.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.table.TableContent;

/**
 * How a draft rule book would change the current pro-forma's constituents and weights. It is calculated off the JavaFX
 * thread.
 */
record DraftEffect(String sentence, TableContent content) {
    private static final int MOST_NAMES = 6;

    static DraftEffect of(RuleBookSaver saver, ReviewWithHistory drafted, Optional<Review> shown) {
        Review review = drafted.review();
        WeightComparison weights = WeightComparison.of(review, shown.orElse(review));
        List<String> sentences = new ArrayList<>();
        sentences.add("%s as of %s: %s, the largest with a target weight of %s."
                .formatted(
                        EnglishText.capitalized(review.scheduled().title()),
                        review.asOfDate(),
                        NumberFormats.count(review.holdings().size(), "constituent", "constituents"),
                        NumberFormats.percent(Collections.max(review.weighting().targets()), 2)));
        if (review.weighting().day() < review.asOf()) {
            sentences.add("Weights have drifted with prices since "
                    + review.market().date(review.weighting().day()) + ".");
        }
        if (shown.isPresent()) {
            sentences.add(
                    weights.turnover() == 0
                            ? "That is the pro-forma as it is now."
                            : "Against the pro-forma: %s in; %s out; %s of the weight moves."
                                    .formatted(
                                            names(weights.onlyHere()),
                                            names(weights.onlyThere()),
                                            NumberFormats.percent(weights.turnover(), 2)));
        }
        if (!review.ruleBook().equals(saver.ruleBook())) {
            sentences.add("That is still under " + review.ruleBook().id() + ": the draft has no review, and starts on "
                    + saver.target().date() + ".");
        }
        IndexDefinition origin = saver.origin();
        if (saver.target().kind() == RuleBookTarget.Kind.NEW_INDEX
                && !(origin.decisions().isEmpty() && origin.constituents().isEmpty())) {
            sentences.add("A new index has none of " + origin.id() + "'s decisions or given constituents.");
        }
        if (review.scheduled().kind() == ReviewDates.Kind.REBALANCE
                && !review.plan().isRankReview()) {
            sentences.add("A rebalance doesn't choose constituents anew.");
        }
        drafted.warnings().stream().limit(2).forEach(warning -> sentences.add(warning.message()));
        TableContent.Builder<WeightComparison.Row> grid = TableContent.of(weights.rows().stream()
                        .sorted(Comparator.comparingDouble((WeightComparison.Row row) -> -(float) row.weight())
                                .thenComparingDouble(row -> -(float) row.otherWeight()))
                        .toList())
                .selects(row ->
                        row.security().filter(any -> shown.map(Review::market).equals(Optional.of(review.market()))))
                .column("Symbol", TableContent.Kind.KEY, WeightComparison.Row::symbol)
                .number("Draft", WeightComparison.Row::weight, DraftEffect::weight);
        if (shown.isPresent()) {
            grid.number("Pro-forma", WeightComparison.Row::otherWeight, DraftEffect::weight)
                    .column("Change", TableContent.Kind.CATEGORY, DraftEffect::change);
        }
        return new DraftEffect(String.join(" ", sentences), grid.build(""));
    }

    private static String names(List<String> symbols) {
        return symbols.isEmpty()
                ? "none"
                : symbols.size() > MOST_NAMES ? NumberFormats.count(symbols.size()) : EnglishText.and(symbols);
    }

    private static String weight(double weight) {
        return weight == 0 ? "–" : NumberFormats.weight(weight);
    }

    private static Badge change(WeightComparison.Row row) {
        if (row.weight() == 0 || row.otherWeight() == 0) {
            return row.weight() == 0 ? new Badge("Out", ColourRole.BAD) : new Badge("In", ColourRole.GOOD);
        }
        return new Badge(row.difference() > 0 ? "Up" : row.difference() < 0 ? "Down" : "Same", ColourRole.MUTED);
    }
}
