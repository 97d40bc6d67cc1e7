package org.reweigh.ui.session;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.app.FolderStamp;
import org.reweigh.app.Reviewed;
import org.reweigh.app.ScenarioEffect;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.history.History;
import org.reweigh.core.history.Requirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/**
 * All that the pages show for one choice. It is made off the JavaFX thread, and never changes.
 *
 * @param stamp of the files, from just before they were read
 * @param reviewed empty if the data or the rules give no review
 * @param history as far as it could be run
 * @param problems the errors that kept either from being made, and all warnings
 * @param touching the data warnings about the pro-forma's securities, largest weight first
 * @param scenarios the names of the saved ones
 * @param effect what the scenario does to the real review, if there is one
 * @param marks the review's scenario and sign-off
 */
public record Snapshot(
        Workbench workbench,
        FolderStamp stamp,
        Choice choice,
        IndexDefinition index,
        Optional<Reviewed> reviewed,
        Optional<History> history,
        List<Problem> problems,
        List<Problem> touching,
        Marks marks,
        List<String> scenarios,
        String effect) {

    static Snapshot of(Workbench opened, FolderStamp stamp, Choice choice, Progress progress) {
        IndexDefinition realIndex = choice.index() == null
                ? opened.real().indexes().get(0)
                : opened.real().index(choice.index());
        Workbench placed = opened.onCalendarOf(realIndex, progress);
        Workbench workbench = choice.scenario() == null ? placed.real() : placed.under(choice.scenario());
        IndexDefinition index = workbench.index(realIndex.id());
        Problems met = new Problems();
        List<History> history = new ArrayList<>();
        List<Reviewed> reviewed = new ArrayList<>();
        met.attempt(() -> history.add(workbench.history(index, null, progress)));
        met.attempt(() -> reviewed.add(workbench.review(index, choice.review(), choice.asOf(), progress)));
        reviewed.forEach(result -> history.add(result.history()));
        List<Marks> marks = new ArrayList<>();
        met.attempt(() -> reviewed.forEach(result -> marks.add(workbench.marks(result))));
        marks.add(Marks.of(workbench.name(), SignOff.NONE));
        List<Problem> problems = Stream.of(
                        met.list().stream(),
                        reviewed.stream().flatMap(result -> result.warnings().stream()),
                        history.stream().limit(1).flatMap(result -> result.warnings().stream()),
                        history.stream()
                                .limit(1)
                                .flatMap(result ->
                                        Requirements.ofLaterEditions(index, result.market(), result.lastDay())
                                                .stream()),
                        workbench.dataWarnings().stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return new Snapshot(
                workbench,
                stamp,
                choice,
                index,
                reviewed.stream().findFirst(),
                history.stream().findFirst(),
                problems,
                reviewed.stream()
                        .flatMap(result -> workbench.dataWarnings(result.proForma()).touching().stream())
                        .toList(),
                marks.get(0),
                workbench.scenarios().names(),
                reviewed.stream()
                        .filter(result -> choice.scenario() != null)
                        .map(result -> ScenarioEffect.of(workbench.real(), realIndex, result.review(), progress))
                        .findFirst()
                        .orElse(""));
    }

    public Market market() {
        return workbench.market();
    }

    public Optional<Review> review() {
        return reviewed.map(Reviewed::review);
    }

    /** The close that the pages are seen from. */
    public int asOf() {
        return review().map(Review::asOf)
                .orElse(Math.max(
                        market().lastDay(),
                        market().calendar().onOrBefore(index.base().date())));
    }

    /** Whether the index has a close on a date. */
    public boolean hasClose(LocalDate date) {
        return !date.isBefore(index.base().date())
                && market().calendar().isOpen(date)
                && market().calendar().onOrBefore(date) <= market().lastDay();
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
