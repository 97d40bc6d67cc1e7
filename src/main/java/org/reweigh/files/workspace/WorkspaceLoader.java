package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.prices.CorrectedPrices;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.ConstituentAndDecisionReader;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.tables.WorkspaceTables;
import org.reweigh.files.workspace.universe.UniverseTable;

/** Reads a workspace's settings and tables into a {@link Workspace}. */
public final class WorkspaceLoader {
    private WorkspaceLoader() {}

    /** Reads a folder, or throws a {@link ProblemException} with every error that one pass can find. */
    public static Workspace load(Path folder, ProgressListener progress) {
        return load(folder, LoadOptions.DEFAULT, progress);
    }

    public static Workspace load(Path folder, LoadOptions options, ProgressListener progress) {
        return load(folder, options, List.of(), progress);
    }

    /** Reads a folder as it would be with more files in it. */
    public static Workspace load(Path folder, List<TableFile> extra, ProgressListener progress) {
        return load(folder, LoadOptions.DEFAULT, extra, progress);
    }

    private static Workspace load(Path folder, LoadOptions options, List<TableFile> extra, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        WorkspaceSettings settings = WorkspaceSettings.read(folder, options, problems);
        options.warnOfBorrowedIds(settings.indexes(), problems);
        WorkspaceTables tables = new WorkspaceTables(folder, settings.formats(), extra, problems, progress);

        TradingCalendar calendar = calendar(tables, options.calendar(settings.indexes()));
        UniverseTable universe;
        Map<String, CorporateActionList> actions;
        CorrectedPrices prices;
        // An import's dry run isn't cached, since its files may never join the workspace.
        TableCache cache = extra.isEmpty() ? TableCache.in(UserFolders.cache()) : TableCache.NONE;
        try (BackgroundPriceLoader priceLoader = new BackgroundPriceLoader(tables, calendar, cache)) {
            universe = UniverseTable.read(priceLoader.others());
            actions = actions(priceLoader.others(), cache);
            prices = priceLoader.join();
        }
        List<IndexDefinition> indexes = ConstituentAndDecisionReader.read(tables, settings, calendar);
        problems.throwIfErrors();

        progress.report("Applying corporate actions", 1);
        Set<String> columns = new LinkedHashSet<>(universe.columns());
        if (prices.hasVolumes()) {
            columns.add(MarketTables.VOLUME);
        }
        Market market = Market.of(
                new MarketTables(universe.rows(), columns, prices.series(), prices.firstRows(), actions),
                calendar,
                problems);
        problems.throwIfErrors();
        return new Workspace(folder, settings.name(), indexes, market, prices.summary(), problems.list());
    }

    static TradingCalendar calendar(WorkspaceTables tables, TradingCalendar.Kind kind) {
        List<LocalDate> closures = new ArrayList<>();
        tables.read(WorkspaceSchemas.HOLIDAYS, row -> row.marketDate("date").ifPresent(closures::add));
        return TradingCalendar.of(kind, closures);
    }

    /** Each symbol's actions, in the order read. */
    static Map<String, CorporateActionList> actions(WorkspaceTables tables, TableCache cache) {
        ParsedActionFiles parsed = cache.actions(tables.files("actions"), tables.progress());
        tables.problems().addAll(parsed.problems());
        return parsed.bySymbol();
    }
}
