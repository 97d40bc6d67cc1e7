package org.reweigh.app.scenario;

import java.util.List;
import org.reweigh.app.review.HistoryCache;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.scenario.Scenario;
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
}
