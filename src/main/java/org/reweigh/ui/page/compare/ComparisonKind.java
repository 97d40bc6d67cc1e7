package org.reweigh.ui.page.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ComparisonRunner;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** What the current review can be compared with, and the choices for each kind. */
public enum ComparisonKind {
    REVIEW("Review"),
    DATE("As-of date"),
    SCENARIO("Scenario"),
    INDEX("Index"),
    RULE_BOOK("Rule book"),
    FILE("File");

    /** The id of "no scenario" in the list of scenarios. */
    static final String REAL = "/real";

    private final String label;

    ComparisonKind(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The choices, the likeliest first. This may read the workspace's folders. */
    List<DropDownChoices.Item> items(WorkspaceSnapshot shown) {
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
                        .map(dates -> new DropDownChoices.Item(dates.name(), dates.title()))
                        .toList();
            case DATE -> List.of();
            case SCENARIO ->
                Stream.concat(
                                workbench
                                        .scenario()
                                        .map(scenario -> new DropDownChoices.Item(REAL, "The real review"))
                                        .stream(),
                                shown.scenarios().stream().map(name -> new DropDownChoices.Item(name, name)))
                        .toList();
            case INDEX ->
                workbench.indexes().stream()
                        .map(IndexDefinition::id)
                        .filter(id -> !id.equals(shown.index().id()))
                        .map(id -> new DropDownChoices.Item(id, id))
                        .toList();
            case RULE_BOOK ->
                new RuleBookCatalog(workbench.folder())
                        .available().stream()
                                .filter(entry -> !entry.ruleBook()
                                        .map(RuleBook::source)
                                        .equals(Optional.of(review.ruleBook().source())))
                                .map(entry -> new DropDownChoices.Item(entry.name(), entry.name()))
                                .toList();
            case FILE ->
                new ComparisonRunner(workbench)
                        .published().stream().map(ComparisonKind::item).toList();
        };
    }

    static DropDownChoices.Item item(Path file) {
        return new DropDownChoices.Item(file.toString(), String.valueOf(file.getFileName()));
    }

    /** The hint to show while there is nothing to compare with. */
    String advice() {
        return switch (this) {
            case REVIEW -> "This index has no other review. Compare with another as-of date instead.";
            case DATE -> "Choose another close from which to see this review.";
            case SCENARIO ->
                "There is no scenario yet. Start one in the top bar, and it is compared with the real review here.";
            case INDEX ->
                "This workspace has no other index. To add one, save a copy of a rule book on the Rule book page.";
            case RULE_BOOK -> "Choose a rule book to run this index under, from its base date on.";
            case FILE ->
                "Choose a file: a fund's holdings, a published pro-forma, an earlier export, or published levels. "
                        + "Holdings, or a list of announced changes (symbol, change), also score the review.";
        };
    }
}
