package org.reweigh.ui.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.Comparisons;
import org.reweigh.app.Workbench;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.ui.model.Pick;
import org.reweigh.ui.session.Snapshot;

/** What the review on show can be set beside, and the choices that each kind offers. */
public enum Against {
    REVIEW("Review"),
    DATE("As-of date"),
    SCENARIO("Scenario"),
    RULE_BOOK("Rule book"),
    FILE("File");

    /** Stands among the scenarios for none. */
    static final String REAL = "/real";

    private final String label;

    Against(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The likeliest first. It may read the workspace's folders. */
    List<Pick.Item> items(Snapshot shown) {
        Review review = shown.review().orElseThrow();
        Workbench workbench = shown.workbench();
        return switch (this) {
            case REVIEW ->
                workbench.reviews(shown.index()).stream()
                        .filter(dates -> !dates.equals(review.scheduled()))
                        .sorted(Comparator.comparing((ReviewDates dates) -> dates.effectiveDay()
                                        > review.scheduled().effectiveDay())
                                .thenComparingInt(dates -> Math.abs(dates.effectiveDay()
                                        - review.scheduled().effectiveDay())))
                        .map(dates -> new Pick.Item(dates.name(), dates.title()))
                        .toList();
            case DATE -> List.of();
            case SCENARIO ->
                Stream.concat(
                                workbench.scenario().map(scenario -> new Pick.Item(REAL, "The real review")).stream(),
                                shown.scenarios().stream().map(name -> new Pick.Item(name, name)))
                        .toList();
            case RULE_BOOK ->
                workbench.ruleBooks().available().stream()
                        .filter(entry -> !entry.rules()
                                .map(Methodology::source)
                                .equals(Optional.of(review.rules().source())))
                        .map(entry -> new Pick.Item(entry.name(), entry.name()))
                        .toList();
            case FILE ->
                new Comparisons(workbench)
                        .published().stream().map(Against::item).toList();
        };
    }

    static Pick.Item item(Path file) {
        return new Pick.Item(file.toString(), String.valueOf(file.getFileName()));
    }

    /** What to do while there is nothing to compare with. */
    String advice() {
        return switch (this) {
            case REVIEW -> "This index has no other review. Compare with another as-of date instead.";
            case DATE -> "Choose another close from which to see this review.";
            case SCENARIO ->
                "There is no scenario yet. Start one in the top bar, and it is compared with the real review here.";
            case RULE_BOOK -> "Choose a rule book to run this index under, from its base date on.";
            case FILE ->
                "Choose a file: a fund's holdings, a published pro-forma, an earlier export, or published levels.";
        };
    }
}
