package org.reweigh.ui.session;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ScenarioEffectSentence;
import org.reweigh.app.data.WorkspaceFileTimes;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.review.WarningImpact;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;

/**
 * The immutable results that all pages show for one request. It is built off the JavaFX thread.
 *
 * @param fileTimes taken just before the files were read
 * @param reviewed empty if the data or the rules give no review
 * @param history as far as it could be run
 * @param problems the errors that prevented either, and all warnings
 * @param touching the data warnings about the pro-forma's securities, largest impact first
 * @param scenarios the names of the saved scenarios
 * @param effect what the scenario does to the real review, if there is one
 * @param origin the review's scenario and sign-off status
 */
public record WorkspaceSnapshot(
        Workbench workbench,
        WorkspaceFileTimes fileTimes,
        ReviewRequest request,
        IndexDefinition index,
        Optional<ReviewWithHistory> reviewed,
        Optional<IndexHistory> history,
        List<Problem> problems,
        List<Problem> touching,
        PreviewOrigin origin,
        List<String> scenarios,
        String effect,
        WindowMessages messages) {

    static WorkspaceSnapshot of(
            Workbench opened, WorkspaceFileTimes stamp, ReviewRequest request, ProgressListener progress) {
        IndexDefinition realIndex = request.index() == null
                ? opened.real().indexes().get(0)
                : opened.real().index(request.index());
        Workbench placed = opened.onCalendarOf(realIndex, progress);
        Workbench workbench = request.scenario() == null ? placed.real() : placed.withScenario(request.scenario());
        IndexDefinition index = workbench.index(realIndex.id());
        ProblemCollector met = new ProblemCollector();
        List<IndexHistory> history = new ArrayList<>();
        List<ReviewWithHistory> reviewed = new ArrayList<>();
        met.collectFrom(() -> history.add(workbench.history(index, null, progress)));
        met.collectFrom(() -> reviewed.add(workbench.review(index, request.review(), request.asOf(), progress)));
        reviewed.forEach(result -> history.add(result.history()));
        List<PreviewOrigin> origins = new ArrayList<>();
        met.collectFrom(() -> reviewed.forEach(result -> origins.add(workbench.origin(result))));
        origins.add(PreviewOrigin.of(workbench.name(), SignOffStatus.NONE));
        List<Problem> problems = Stream.of(
                        met.list().stream(),
                        reviewed.stream().flatMap(result -> result.warnings().stream()),
                        reviewed.stream().flatMap(result -> result.review().missingReferenceCloses().stream()),
                        history.stream().limit(1).flatMap(result -> result.warnings().stream()),
                        history.stream()
                                .limit(1)
                                .flatMap(result ->
                                        IndexRequirements.warningsForLaterEditions(
                                                index, result.market(), result.lastDay())
                                                .stream()),
                        WarningImpact.rank(
                                workbench.dataWarnings(),
                                List.of(
                                        reviewed.isEmpty()
                                                ? WarningImpact.onWholeMarket(workbench.market())
                                                : WarningImpact.on(
                                                        reviewed.get(0).proForma())))
                                .stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return new WorkspaceSnapshot(
                workbench,
                stamp,
                request,
                index,
                reviewed.stream().findFirst(),
                history.stream().findFirst(),
                problems,
                reviewed.stream()
                        .flatMap(result -> workbench.dataWarnings(result.proForma()).touching().stream())
                        .toList(),
                origins.get(0),
                workbench.scenarios().names(),
                reviewed.stream()
                        .filter(result -> request.scenario() != null)
                        .map(result ->
                                ScenarioEffectSentence.of(workbench.real(), realIndex, result.review(), progress))
                        .findFirst()
                        .orElse(""),
                new WindowMessages(workbench.folder(), List.of()));
    }

    public Market market() {
        return workbench.market();
    }

    public Optional<Review> review() {
        return reviewed.map(ReviewWithHistory::review);
    }

    /** The as-of close that the pages show. */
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

    /** A scenario changes the rules and the decisions of its own index only. True if none is open yet. */
    public boolean scenarioCanChangeRules() {
        return workbench
                .scenario()
                .filter(open -> !open.index().equalsIgnoreCase(index.id()))
                .isEmpty();
    }
}
