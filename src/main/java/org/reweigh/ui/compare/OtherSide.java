package org.reweigh.ui.compare;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Comparisons;
import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Compared;
import org.reweigh.core.analysis.LevelComparison;
import org.reweigh.core.analysis.LevelComparison.Version;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.work.Progress;
import org.reweigh.files.importing.OutsideFile;
import org.reweigh.files.table.Notation;
import org.reweigh.ui.session.Snapshot;

/** Works out the comparison that the page asks for. It runs off the JavaFX thread. */
final class OtherSide {
    private final Snapshot shown;
    private final Reviewed here;
    private final Comparisons comparisons;
    private final Version version;
    private final Progress progress;

    OtherSide(Snapshot shown, Version version, Progress progress) {
        this.shown = shown;
        this.here = shown.reviewed().orElseThrow();
        this.comparisons = new Comparisons(shown.workbench());
        this.version = version;
        this.progress = progress;
    }

    Compared of(Against kind, String id) {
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
                Workbench other = id.equals(Against.REAL)
                        ? workbench.real()
                        : workbench.under(workbench.scenarios().read(id));
                yield otherRun(other, other.index(shown.index().id()), name());
            }
            case RULE_BOOK -> under(workbench.ruleBooks().find(id));
            case FILE -> {
                OutsideFile file =
                        OutsideFile.read(Path.of(id), shown.index().id(), shown.market(), Notation.UNSTATED, progress);
                yield file.weights().isEmpty()
                        ? comparisons.of(
                                shown.history().orElse(here.history()),
                                file,
                                file.levels().containsKey(version) ? version : null)
                        : comparisons.of(here, file);
            }
        };
    }

    /** The same index under another rule book: its review of the same name, or else its next. */
    Compared under(Methodology rules) {
        IndexDefinition index = shown.index().withMethodology(rules);
        Workbench other = shown.workbench().onCalendarOf(index, progress);
        boolean has =
                other.reviews(index).stream().anyMatch(dates -> dates.name().equals(name()));
        return otherRun(other, index, has ? name() : null);
    }

    private @Nullable String name() {
        ReviewDates dates = here.review().scheduled();
        return dates.kind() == ReviewDates.Kind.NEXT_OPEN ? null : dates.name();
    }

    private Compared sameIndex(@Nullable String review, @Nullable LocalDate asOf) {
        Workbench workbench = shown.workbench();
        return comparisons.of(
                here, workbench, workbench.review(shown.index(), review, asOf, progress), Optional.empty());
    }

    private Compared otherRun(Workbench other, IndexDefinition index, @Nullable String review) {
        Optional<LevelComparison> levels = shown.history()
                .map(history -> LevelComparison.of(
                        history, version, other.history(index, history.market().date(history.lastDay()), progress)));
        return comparisons.of(
                here, other, other.review(index, review, shown.market().date(shown.asOf()), progress), levels);
    }
}
