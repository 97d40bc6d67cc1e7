package org.reweigh.app.scenario;

import java.util.List;
import org.reweigh.app.review.HistoryCache;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.scenario.ScenarioMarket;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.scenario.ScenarioFiles;
import org.reweigh.files.workspace.Workspace;

/** A workspace with a scenario applied. Its histories reuse the real ones up to the first change. */
public final class ScenarioRun {
    private final Workspace real;
    private final HistoryCache realHistories;
    private final Scenario scenario;
    private final Workspace workspace;

    public ScenarioRun(Workspace real, HistoryCache realHistories, Scenario scenario) {
        this.real = real;
        this.realHistories = realHistories;
        this.scenario = scenario;
        List<String> ids = real.indexes().stream().map(IndexDefinition::id).toList();
        if (ids.stream().noneMatch(scenario.index()::equalsIgnoreCase)) {
            throw new ProblemException(
                    "scenario",
                    new FileLocation(ScenarioFiles.file(real.folder(), scenario.name()), 0, "index"),
                    "This workspace has no index " + scenario.index() + ". "
                            + SpellingSuggestions.didYouMean(scenario.index(), ids));
        }
        Market market = ScenarioMarket.of(real.market(), scenario);
        List<IndexDefinition> indexes = real.indexes().stream()
                .map(index -> index.withCommittee(index.committee()
                        .bindingOnly(approved ->
                                scenario.changes().stream().noneMatch(change -> reaches(change, approved, index)))))
                .map(index -> index.id().equalsIgnoreCase(scenario.index())
                        ? ScenarioRuleChanges.of(index, scenario, market)
                        : index)
                .toList();
        workspace = new Workspace(
                real.folder(), real.name(), indexes, market, real.prices(), real.edits(), real.warnings());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Workspace workspace() {
        return workspace;
    }

    public IndexHistory history(IndexDefinition index, int lastDay, ProgressListener progress) {
        int firstChanged = ScenarioMarket.firstChangedDay(real.market(), scenario);
        return real.indexes().stream()
                .filter(each -> each.id().equalsIgnoreCase(index.id()))
                .findFirst()
                .flatMap(realHistories::known)
                .map(known -> known.rerun(workspace.market(), index, firstChanged, lastDay, progress))
                .orElseGet(() -> IndexHistory.run(workspace.market(), index, lastDay, progress));
    }

    /** Whether a change could alter what was approved. Data after the as-of close reaches only the daily maintenance. */
    private boolean reaches(ScenarioChange change, ApprovedBasket approved, IndexDefinition index) {
        TradingCalendar calendar = real.market().calendar();
        ReviewDates dates = approved.dates(index, calendar).orElse(null);
        boolean own = index.id().equalsIgnoreCase(scenario.index());
        if (dates == null) {
            return true;
        }
        if (change instanceof ScenarioChange.RuleSetting rule) {
            return own && calendar.onOrAfter(rule.date()) <= dates.effectiveDay();
        }
        if (change instanceof ScenarioChange.DecisionOverride ruling) {
            return own
                    && new ReviewCalendar(index, calendar)
                            .named(ruling.review())
                            .filter(decided -> decided.effectiveDay() <= dates.effectiveDay())
                            .isPresent();
        }
        boolean readsNextOpen =
                change instanceof ScenarioChange.UniverseValue && dates.kind() == ReviewDates.Kind.NEXT_OPEN;
        return ScenarioMarket.day(change, real.market())
                <= calendar.onOrBefore(approved.asOf()) + (readsNextOpen ? 1 : 0);
    }
}
