package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.UniverseRow;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/** What a workspace holds besides its prices, as far as it can be read: what an import must fit in with. */
public record Contents(
        Settings settings, TradingCalendar calendar, List<UniverseRow> universe, List<CorporateAction> actions) {

    /** Refuses only for faults in {@code workspace.json}. */
    public static Contents read(Path folder, Progress progress) {
        Problems problems = new Problems();
        Settings settings = Settings.read(folder, problems);
        problems.refuseOnError();
        Tables tables = new Tables(folder, settings.formats(), List.of(), problems, progress);
        return new Contents(
                settings,
                Workspace.calendar(tables, Focus.FIRST.calendar(settings.indexes())),
                UniverseTable.read(tables).rows(),
                ActionsTable.read(tables, TableCache.NONE).values().stream()
                        .flatMap(List::stream)
                        .toList());
    }
}
