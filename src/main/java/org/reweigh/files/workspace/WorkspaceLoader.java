package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.edit.EditApplier;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.prices.CorrectedPrices;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.IndexTablesReader;
import org.reweigh.files.workspace.tables.PendingFiles;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** Reads a workspace's settings and tables into a {@link Workspace}. */
public final class WorkspaceLoader {
    private WorkspaceLoader() {}

    /** Reads a folder, or throws a {@link ProblemException} with every error that one pass can find. */
    public static Workspace load(Path folder, ProgressListener progress) {
        return load(folder, LoadOptions.DEFAULT, PendingFiles.NONE, progress);
    }

    /** Reads a folder as it would be with some changes saved. */
    public static Workspace load(Path folder, LoadOptions options, PendingFiles pending, ProgressListener progress) {
        return load(folder, options, pending, true, progress);
    }

    /** Reads as much as can be read, for the data checks alone. The result's warnings include the errors. */
    public static Workspace loadDespiteErrors(Path folder, ProgressListener progress) {
        return load(folder, LoadOptions.DEFAULT, PendingFiles.NONE, false, progress);
    }

    private static Workspace load(
            Path folder, LoadOptions options, PendingFiles pending, boolean strict, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        SyncedFolderCheck.beforeReading(folder, problems);
        WorkspaceSettings settings = WorkspaceSettings.read(
                folder,
                pending.written().containsKey(WorkspaceSettings.FILE)
                        ? JsonValue.bytes(pending.path(folder, WorkspaceSettings.FILE), WorkspaceSettings.FILE)
                        : WorkspaceSettings.bytes(folder),
                options,
                problems);
        options.warnOfBorrowedIds(settings.indexes(), problems);
        WorkspaceTables tables = new WorkspaceTables(folder, settings.formats(), pending, problems, progress);
        List<RecordedEdit> edits = edits(tables);
        TradingCalendar calendar = calendar(tables, edits, options.calendar(settings.indexes()));
        UniverseAndActions described;
        CorrectedPrices prices;
        TableCache cache = TableCache.in(UserFolders.cache());
        try (BackgroundPriceLoader priceLoader = new BackgroundPriceLoader(tables, calendar, edits, cache)) {
            described = UniverseAndActions.read(priceLoader.others(), edits, cache);
            prices = priceLoader.join();
        }
        List<IndexDefinition> indexes = IndexTablesReader.read(tables, settings, calendar);
        tables.read(
                WorkspaceSchemas.IMPORT_FINDINGS,
                row -> problems.add(Problem.warning(row.text("check"), FileLocation.NOWHERE, row.text("message"))
                        .about(row.symbol("symbol"), row.marketDate("date").orElse(null))));
        if (strict) {
            problems.throwIfErrors();
        }
        progress.report("Applying corporate actions", 1);
        Set<String> columns = new LinkedHashSet<>(described.columns());
        if (prices.hasVolumes()) {
            columns.add(MarketTables.VOLUME);
        }
        Market market = Market.of(
                new MarketTables(
                        described.universe(), columns, prices.series(), prices.firstRows(), described.actions()),
                calendar,
                problems);
        if (strict) {
            problems.throwIfErrors();
        }
        if (!edits.isEmpty() && problems.kept().stream().noneMatch(Problem::isError)) {
            market = new EditApplier(edits, problems).applyTo(market);
        }
        // The dividends and splits of a price file matter only if the workspace has none from elsewhere.
        List<Problem> warnings = problems.list().stream()
                .filter(problem -> !problem.check().equals(ParsedPriceFiles.UNUSED_ACTIONS)
                        || described.actions().isEmpty())
                .toList();
        return new Workspace(folder, settings.name(), indexes, market, prices.summary(), edits, warnings);
    }

    static TradingCalendar calendar(WorkspaceTables tables, List<RecordedEdit> edits, TradingCalendar.Kind kind) {
        List<LocalDate> closures = new ArrayList<>();
        edits.forEach(edit -> edit.changes(DataEdit.AddHoliday.class).forEach(holiday -> closures.add(holiday.date())));
        tables.read(WorkspaceSchemas.HOLIDAYS, row -> row.marketDate("date").ifPresent(closures::add));
        return TradingCalendar.of(kind, closures);
    }

    static List<RecordedEdit> edits(WorkspaceTables tables) {
        List<RecordedEdit> edits = new ArrayList<>();
        tables.problems()
                .collectFrom(() -> edits.addAll(EditsFile.read(tables.pending().path(tables.folder(), EditsFile.NAME))
                        .edits()));
        return List.copyOf(edits);
    }
}
