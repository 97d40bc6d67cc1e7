package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.WorkspaceTables;
import org.reweigh.files.workspace.universe.UniverseTable;

/**
 * A workspace's settings, calendar, universe and actions, as far as they can be read. An import checks itself against
 * these.
 */
public record WorkspaceWithoutPrices(
        WorkspaceSettings settings,
        TradingCalendar calendar,
        List<UniverseRow> universe,
        List<CorporateAction> actions) {

    /** Throws only for errors in {@code workspace.json}. */
    public static WorkspaceWithoutPrices read(Path folder, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        WorkspaceSettings settings = WorkspaceSettings.read(folder, problems);
        problems.throwIfErrors();
        WorkspaceTables tables = new WorkspaceTables(folder, settings.formats(), List.of(), problems, progress);
        return new WorkspaceWithoutPrices(
                settings,
                WorkspaceLoader.calendar(tables, LoadOptions.DEFAULT.calendar(settings.indexes())),
                UniverseTable.read(tables).rows(),
                WorkspaceLoader.actions(tables, TableCache.NONE).values().stream()
                        .flatMap(List::stream)
                        .toList());
    }
}
