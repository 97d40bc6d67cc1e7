package org.reweigh.app;

import java.util.List;
import org.reweigh.core.analysis.Scenario;
import org.reweigh.core.analysis.SupposedMarket;
import org.reweigh.core.history.History;
import org.reweigh.core.market.Market;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.workspace.ScenarioFiles;
import org.reweigh.files.workspace.Workspace;

/** A workspace under a scenario. Its histories take over the real ones up to the first change. */
final class Supposed {
    private final Workbench real;
    private final Histories realHistories;
    private final Scenario scenario;
    private final Workspace workspace;

    Supposed(Workbench real, Workspace files, Histories realHistories, Scenario scenario) {
        this.real = real;
        this.realHistories = realHistories;
        this.scenario = scenario;
        List<String> ids = files.indexes().stream().map(IndexDefinition::id).toList();
        if (ids.stream().noneMatch(scenario.index()::equalsIgnoreCase)) {
            throw new Refusal(
                    "scenario",
                    new Location(ScenarioFiles.file(scenario.name()), 0, "index"),
                    "This workspace has no index " + scenario.index() + ". " + Words.remedy(scenario.index(), ids));
        }
        Market market = SupposedMarket.of(files.market(), scenario);
        List<IndexDefinition> indexes = files.indexes().stream()
                .map(index -> index.id().equalsIgnoreCase(scenario.index())
                        ? SupposedIndex.of(index, scenario, market)
                        : index)
                .toList();
        workspace = new Workspace(files.folder(), files.name(), indexes, market, files.prices(), files.warnings());
    }

    Workbench real() {
        return real;
    }

    Scenario scenario() {
        return scenario;
    }

    Workspace workspace() {
        return workspace;
    }

    History history(IndexDefinition index, int lastDay, Progress progress) {
        int firstChanged = SupposedMarket.firstChangedDay(real.market(), scenario);
        return realHistories
                .known(real.index(index.id()))
                .map(known -> known.rerun(workspace.market(), index, firstChanged, lastDay, progress))
                .orElseGet(() -> History.run(workspace.market(), index, lastDay, progress));
    }
}
