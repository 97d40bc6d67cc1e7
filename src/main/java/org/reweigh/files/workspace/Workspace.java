package org.reweigh.files.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.ActionList;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.TableFile;

/**
 * A workspace, as it was when it was read.
 *
 * @param warnings those that came up in reading it; the checks of the whole market add to them
 */
public record Workspace(
        Path folder,
        String name,
        List<IndexDefinition> indexes,
        Market market,
        PriceOrigin prices,
        List<Problem> warnings) {
    public static final String SETTINGS = "workspace.json";

    /** The tables that a workspace may have, each as a file or a folder of that name. */
    public static final List<String> TABLES =
            List.of("universe", "prices", "actions", "constituents", "decisions", "corrections", "holidays");

    /** A workspace's folder, given that or its {@code workspace.json}. */
    public static Path folderOf(Path path) {
        return path.endsWith(SETTINGS) && Files.isRegularFile(path)
                ? requireNonNull(path.toAbsolutePath().getParent())
                : path;
    }

    static TradingCalendar calendar(Tables tables, TradingCalendar.Kind kind) {
        List<LocalDate> closures = new ArrayList<>();
        tables.read(Schemas.HOLIDAYS, row -> row.marketDate("date").ifPresent(closures::add));
        return TradingCalendar.of(kind, closures);
    }

    /** Reads a folder, or throws a {@link Refusal} with every error that one pass can find. */
    public static Workspace load(Path folder, Progress progress) {
        return load(folder, Focus.FIRST, progress);
    }

    public static Workspace load(Path folder, Focus focus, Progress progress) {
        return load(folder, focus, List.of(), progress);
    }

    /** Reads a folder as it would be with more files in it. */
    public static Workspace load(Path folder, List<TableFile> extra, Progress progress) {
        return load(folder, Focus.FIRST, extra, progress);
    }

    private static Workspace load(Path folder, Focus focus, List<TableFile> extra, Progress progress) {
        Problems problems = new Problems();
        Settings settings = Settings.read(folder, focus, problems);
        focus.warnOfBorrowedIds(settings.indexes(), problems);
        Tables tables = new Tables(folder, settings.formats(), extra, problems, progress);

        TradingCalendar calendar = calendar(tables, focus.calendar(settings.indexes()));
        UniverseTable universe;
        Map<String, ActionList> actions;
        PricesTable prices;
        // The files of a trial are not the workspace's yet, and may never be.
        TableCache cache = extra.isEmpty() ? TableCache.in(UserFolders.cache()) : TableCache.NONE;
        try (PricesAside aside = new PricesAside(tables, calendar, cache)) {
            universe = UniverseTable.read(aside.others());
            actions = ActionsTable.read(aside.others(), cache);
            prices = aside.join();
        }
        List<IndexDefinition> indexes = IndexTables.read(tables, settings, calendar);
        problems.refuseOnError();

        progress.report("Applying corporate actions", 1);
        Set<String> columns = new LinkedHashSet<>(universe.columns());
        if (prices.hasVolumes()) {
            columns.add(MarketData.VOLUME);
        }
        Market market = Market.of(
                new MarketData(universe.rows(), columns, prices.series(), prices.firstRows(), actions),
                calendar,
                problems);
        problems.refuseOnError();
        return new Workspace(folder, settings.name(), indexes, market, prices.origin(), problems.list());
    }
}
