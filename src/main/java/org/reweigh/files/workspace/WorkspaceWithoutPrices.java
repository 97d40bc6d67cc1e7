package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.PendingFiles;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/**
 * A workspace's settings, calendar, universe and actions, as far as they can be read, with the rows that an import has made so
 * far. An import checks itself against these. The tables are read on first use, since a day of prices needs neither.
 */
public final class WorkspaceWithoutPrices {
    private final WorkspaceSettings settings;
    private final TradingCalendar calendar;
    private final WorkspaceTables tables;
    private final List<RecordedEdit> edits;
    private final Map<String, List<UniverseRow>> universe = new LinkedHashMap<>();
    private final Map<String, List<CorporateAction>> actions = new HashMap<>();
    private final Map<String, List<CorporateAction>> renamesTo = new HashMap<>();
    private final Set<String> columns = new HashSet<>();
    private boolean loaded;

    /** Throws only for errors in {@code workspace.json}. */
    public WorkspaceWithoutPrices(Path folder, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        settings = WorkspaceSettings.read(folder, problems);
        problems.throwIfErrors();
        tables = new WorkspaceTables(folder, settings.formats(), PendingFiles.NONE, problems, progress);
        edits = WorkspaceLoader.edits(tables);
        calendar = WorkspaceLoader.calendar(tables, edits, LoadOptions.DEFAULT.calendar(settings.indexes()));
    }

    public WorkspaceSettings settings() {
        return settings;
    }

    public TradingCalendar calendar() {
        return calendar;
    }

    /** The universe rows by symbol. */
    public Map<String, List<UniverseRow>> universe() {
        load();
        return Collections.unmodifiableMap(universe);
    }

    public List<UniverseRow> rowsOf(String symbol) {
        return universe().getOrDefault(symbol, List.of());
    }

    public boolean hasColumn(String column) {
        load();
        return columns.contains(column);
    }

    public List<CorporateAction> actionsOf(String symbol) {
        load();
        return actions.getOrDefault(symbol, List.of());
    }

    /** The symbol that a security had on a date, given the one that it has now. Vendors file its whole past under that. */
    public String symbolOn(String symbol, LocalDate date) {
        load();
        if (!renamesTo.containsKey(symbol)) {
            return symbol;
        }
        String found = symbol;
        LocalDate before = LocalDate.MAX;
        for (int step = 0; step <= renamesTo.size(); step++) {
            LocalDate limit = before;
            Optional<CorporateAction> rename = renamesTo.getOrDefault(found, List.of()).stream()
                    .filter(each -> each.exDate().isAfter(date) && each.exDate().isBefore(limit))
                    .max(CorporateAction.ORDER);
            // If another security had the symbol and left, the date may well be of that one.
            if (rename.isEmpty()
                    || actionsOf(found).stream()
                            .anyMatch(each -> (each.type().endsListing() || each.type() == ActionType.RENAME)
                                    && each.exDate().isAfter(date)
                                    && !each.exDate().isAfter(rename.get().exDate()))) {
                break;
            }
            found = rename.get().symbol();
            before = rename.get().exDate();
        }
        return found;
    }

    /** Takes in rows that an import will add. */
    public void add(List<UniverseRow> rows, List<CorporateAction> more) {
        for (UniverseRow row : rows) {
            universe.computeIfAbsent(row.symbol(), first -> new ArrayList<>()).add(row);
            columns.addAll(row.cells().keySet());
        }
        for (CorporateAction action : more) {
            actions.computeIfAbsent(action.symbol(), first -> new ArrayList<>()).add(action);
            if (action.type() == ActionType.RENAME) {
                renamesTo
                        .computeIfAbsent(action.otherSymbol(), first -> new ArrayList<>())
                        .add(action);
            }
        }
    }

    private void load() {
        if (!loaded) {
            loaded = true;
            UniverseAndActions read = UniverseAndActions.read(tables, edits, TableCache.in(UserFolders.cache()));
            add(
                    read.universe(),
                    read.actions().values().stream().flatMap(List::stream).toList());
        }
    }
}
