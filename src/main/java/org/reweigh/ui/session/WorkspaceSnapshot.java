package org.reweigh.ui.session;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ScenarioEffectSentence;
import org.reweigh.app.data.WorkspaceFileTimes;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.review.WarningImpact;
import org.reweigh.app.scenario.ScenarioRuleChanges;
import org.reweigh.core.checks.DataCheckKind;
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
 * @param ruleNumbers the thresholds and caps of the review's rule book that a scenario can change, by path
 * @param notices the history's, latest first. A scenario has none, since their remedies change the real index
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
        ProblemLists problemLists,
        Map<String, Double> ruleNumbers,
        List<ShownNotice> notices,
        WindowMessages messages) {

    static WorkspaceSnapshot of(
            Workbench opened,
            WorkspaceFileTimes stamp,
            WindowMessages messages,
            ReviewRequest request,
            ProgressListener progress) {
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
        List<ShownNotice> notices = new ArrayList<>();
        if (request.scenario() == null && !history.isEmpty()) {
            met.collectFrom(() -> notices.addAll(ShownNotice.of(history.get(0))));
        }
        Optional<ReviewWithHistory> result = reviewed.stream().findFirst();
        List<Problem> problems =
                problems(met.list(), workbench, index, result, history.stream().findFirst());
        List<Problem> touching = result.map(
                        found -> workbench.dataWarnings(found.proForma()).touching())
                .orElse(List.of());
        return new WorkspaceSnapshot(
                workbench,
                stamp,
                request,
                index,
                result,
                history.stream().findFirst(),
                problems,
                touching,
                origins.get(0),
                workbench.scenarios().names(),
                result.filter(found -> request.scenario() != null)
                        .map(found -> ScenarioEffectSentence.of(workbench.real(), realIndex, found.review(), progress))
                        .orElse(""),
                ProblemLists.of(workbench, problems, touching),
                result.map(found -> ScenarioRuleChanges.changeableNumbers(
                                found.review().ruleBook()))
                        .orElse(Map.of()),
                List.copyOf(notices),
                messages);
    }

    private static List<Problem> problems(
            List<Problem> errors,
            Workbench workbench,
            IndexDefinition index,
            Optional<ReviewWithHistory> reviewed,
            Optional<IndexHistory> history) {
        WarningImpact impact = reviewed.map(result -> WarningImpact.on(result.proForma()))
                .orElseGet(() -> WarningImpact.onWholeMarket(workbench.market()));
        return Stream.of(
                        errors.stream(),
                        reviewed.stream().flatMap(result -> result.warnings().stream()),
                        reviewed.stream().flatMap(result -> result.review().missingReferenceCloses().stream()),
                        history.stream().flatMap(result -> result.warnings().stream()),
                        history.stream()
                                .flatMap(result ->
                                        IndexRequirements.warningsForLaterEditions(
                                                index, result.market(), result.lastDay())
                                                .stream()),
                        WarningImpact.rank(workbench.dataWarnings(), List.of(impact)).stream())
                .flatMap(Function.identity())
                // A calculation's own warning about the data comes with no impact yet.
                .map(problem -> DataCheckKind.of(problem).isPresent() && Double.isNaN(problem.impact())
                        ? WarningImpact.rank(List.of(problem), List.of(impact)).get(0)
                        : problem)
                .distinct()
                .toList();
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
