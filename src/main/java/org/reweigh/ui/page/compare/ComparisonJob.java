package org.reweigh.ui.page.compare;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ComparisonRunner;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.LevelComparison.Version;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Calculates the comparison that the Compare page asks for. It runs off the JavaFX thread. */
final class ComparisonJob {
    private final WorkspaceSnapshot shown;
    private final ReviewWithHistory here;
    private final ComparisonRunner comparisons;
    private final Version version;
    private final ProgressListener progress;

    ComparisonJob(WorkspaceSnapshot shown, Version version, ProgressListener progress) {
        this.shown = shown;
        this.here = shown.reviewed().orElseThrow();
        this.comparisons = new ComparisonRunner(shown.workbench());
        this.version = version;
        this.progress = progress;
    }

    ComparisonResult of(ComparisonKind kind, String id) {
        Workbench workbench = shown.workbench();
        return switch (kind) {
            case REVIEW -> sameIndex(id, null);
            case DATE -> {
                LocalDate date = LocalDate.parse(id);
                boolean over = !date.isBefore(
                        shown.market().date(here.review().scheduled().effectiveDay()));
                yield sameIndex(over ? null : name(), date);
            }
            case SCENARIO -> {
                Workbench other = id.equals(ComparisonKind.REAL)
                        ? workbench.real()
                        : workbench.withScenario(workbench.scenarios().read(id));
                yield otherRun(other, other.index(shown.index().id()), name());
            }
            case INDEX -> with(workbench.index(id));
            case RULE_BOOK ->
                with(shown.index().forRunUnder(new RuleBookCatalog(workbench.folder()).find(id), List.of()));
            case FILE -> {
                ComparisonFile file =
                        comparisons.read(Path.of(id), shown.index().id(), CellNotation.UNSTATED, progress);
                // The page has no other place for a skipped line, or for a file that may be cut short.
                file = file.withNotes(Stream.concat(
                                file.notes().stream(), file.warnings().stream().map(Problem::toString))
                        .toList());
                yield file.hasLevels()
                        ? comparisons.of(
                                shown.history().orElse(here.history()),
                                file,
                                file.levels().containsKey(version) ? version : null)
                        : comparisons.of(here, file);
            }
        };
    }

    /** The index that saving a draft would give, on the data that is on show. */
    ComparisonResult ofDraft(RuleBook rules, RuleBookTarget target) {
        ComparisonResult compared = with(new RuleBookSaver(shown.workbench(), shown.index(), rules, target).index());
        return compared.withNames(new ComparisonResult.Names(shown.index().id(), rules.id()));
    }

    /** Another definition of an index: its review of the same name, or else its next. */
    private ComparisonResult with(IndexDefinition index) {
        Workbench other = shown.workbench().onCalendarOf(index, progress);
        boolean has =
                other.reviews(index).stream().anyMatch(dates -> dates.name().equals(name()));
        return otherRun(other, index, has ? name() : null);
    }

    private @Nullable String name() {
        ReviewDates dates = here.review().scheduled();
        return dates.kind() == ReviewDates.Kind.NEXT_OPEN ? null : dates.name();
    }

    private ComparisonResult sameIndex(@Nullable String review, @Nullable LocalDate asOf) {
        Workbench workbench = shown.workbench();
        return comparisons.of(
                here, workbench, workbench.review(shown.index(), review, asOf, progress), Optional.empty());
    }

    private ComparisonResult otherRun(Workbench other, IndexDefinition index, @Nullable String review) {
        Optional<ComparisonRunner.Histories> levels = shown.history()
                .map(history -> new ComparisonRunner.Histories(
                        history, other.history(index, history.market().date(history.lastDay()), progress), version));
        return comparisons.of(
                here, other, other.review(index, review, shown.market().date(shown.asOf()), progress), levels);
    }
}
