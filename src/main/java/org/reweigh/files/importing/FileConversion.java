package org.reweigh.files.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.importing.FundHoldings;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.screener.inference.ScreenerDay;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;

/** The state of one file's conversion: its source, its options, and the rows, notes and problems produced so far. */
public final class FileConversion {
    /** The notation of American vendors. */
    public static final CellNotation AMERICAN = new CellNotation(false, false);

    public final TableFile source;
    public final ImportOptions options;
    public final TableHeader header;
    public final WorkspaceWithoutPrices workspace;
    public final ProblemCollector problems = new ProblemCollector();
    public final List<String> notes = new ArrayList<>();
    public final Map<String, ImportedRows> tables = new LinkedHashMap<>();

    /** The rows that it adds, which later files of the same import take into account. */
    public final List<UniverseRow> universe = new ArrayList<>();

    public final List<CorporateAction> actions = new ArrayList<>();

    /** What the rows depend on besides the file's bytes and the options: the symbol and the date that its name gave. */
    public String symbol = "";

    public String dateInName = "";

    /** Whether a history has any dividend, even one that the workspace has already. */
    public boolean paysDividends;

    /** A screener's day, which is converted together with the days around it. */
    public @Nullable ScreenerDay screener;

    /** Holdings that are read for share counts, which need the whole market. */
    public @Nullable FundHoldings holdings;

    /** Whether its rows will replace those that the workspace has. */
    public boolean replaces;

    /** The days of its closes, or the day of its holdings. */
    public final NavigableSet<LocalDate> dates = new TreeSet<>();

    public final TableLayout layout;
    private final Set<String> sheetsRead = new HashSet<>();
    private final ProgressListener progress;

    public FileConversion(
            TableFile source,
            ImportOptions options,
            TableLayout layout,
            TableHeader header,
            WorkspaceWithoutPrices workspace,
            ProgressListener progress) {
        this.source = source;
        this.options = options;
        this.layout = layout;
        this.header = header;
        this.workspace = workspace;
        this.progress = progress;
    }

    /** Reads the rows, and returns the titles and footers. */
    public List<TableLine> read(Consumer<TableRow> rows) {
        return read(source, rows);
    }

    /** Reads one of its {@link #sheets}. */
    public List<TableLine> read(TableFile sheet, Consumer<TableRow> rows) {
        List<TableLine> titlesAndFooters = new ArrayList<>();
        sheetsRead.add(sheet.sheet());
        new TableReader(problems, progress).readWithNotes(sheet, layout, rows, titlesAndFooters::add);
        return titlesAndFooters;
    }

    /** Each sheet that has the table's header, if there are several; otherwise just the file. */
    public List<TableFile> sheets() {
        List<String> alike = HeaderSearch.of(source).sheetsWithSameHeader(layout);
        return alike.size() < 2
                ? List.of(source)
                : alike.stream()
                        .map(sheet -> new TableFile(source.path(), source.name(), source.notation(), sheet))
                        .toList();
    }

    /** Notes the sheets that hold something else than the table. */
    public void noteOtherSheets() {
        List<String> others = header.line().numeric() == null
                ? List.of()
                : HeaderSearch.of(source).otherSheets(layout).stream()
                        .filter(sheet -> !sheetsRead.contains(sheet))
                        .toList();
        if (!others.isEmpty()) {
            notes.add("Sheets that aren't read: " + EnglishText.and(others)
                    + ". To import one, save it as a file of its own.");
        }
    }

    /**
     * The date of a snapshot of the universe: the one given, or else the one in its name. But the first file to have some
     * columns holds from the start, if its date would leave the base date without them.
     */
    public @Nullable LocalDate snapshotDate(Collection<String> columns) {
        if (options.asOf() != null || header.has("as_of")) {
            return options.asOf();
        }
        LocalDate named = FileNameDate.of(source.name()).orElse(null);
        if (named != null
                && columns.stream().noneMatch(workspace::hasColumn)
                && workspace.settings().indexes().stream()
                        .anyMatch(index -> index.base().date().isBefore(named))) {
            notes.add(
                    "Its name has the date " + named
                            + ", after the base date. No other file has its columns, so it holds from the start; give an as-of date to change that.");
            return null;
        }
        if (named != null) {
            notes.add("It holds from " + named + ", the date in its name.");
            dateInName = named.toString();
        }
        return named;
    }

    public void add(String table, List<String> columns, Object... cells) {
        if (table.equals("prices") && cells[0] instanceof LocalDate date) {
            dates.add(date);
        }
        tables.computeIfAbsent(table, name -> new ImportedRows(name, columns)).add(List.of(cells));
    }

    public void addUniverse(UniverseRow row) {
        addUniverse(row, false);
    }

    /** With {@code alwaysDated}, the file has the column {@code as_of} even if this row leaves it empty. */
    public void addUniverse(UniverseRow row, boolean alwaysDated) {
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("symbol", row.symbol()));
        if (row.asOf() != null || header.has("as_of") || alwaysDated) {
            cells.put("as_of", Objects.toString(row.asOf(), ""));
        }
        row.cells().forEach((column, value) -> cells.put(column, typed(column, value)));
        add("universe", List.copyOf(cells.keySet()), cells.values().toArray());
        universe.add(row);
    }

    /** A universe cell to write. A negative fraction must be a number, or it would be guarded like a formula. */
    public static Object typed(String column, String clean) {
        return UniverseColumnType.of(column) == UniverseColumnType.FRACTION && !clean.isEmpty()
                ? Double.valueOf(clean)
                : clean;
    }

    public void addAction(CorporateAction action) {
        add(
                "actions",
                List.of("ex_date", "symbol", "type", "ratio", "amount", "price", "shares", "other_symbol"),
                action.exDate(),
                action.symbol(),
                EnglishText.id(action.type()),
                action.ratio(),
                action.amount(),
                action.price(),
                action.shares(),
                action.otherSymbol());
        actions.add(action);
    }

    /** The index that the user named, else the only one. */
    public Optional<IndexDefinition> index() {
        List<IndexDefinition> indexes = workspace.settings().indexes();
        return indexes.stream()
                .filter(index -> options.index().isEmpty()
                        ? indexes.size() == 1
                        : index.id().equalsIgnoreCase(options.index()))
                .findFirst();
    }

    public List<ImportQuestion> needsIndex() {
        List<String> ids =
                workspace.settings().indexes().stream().map(IndexDefinition::id).toList();
        return index().isPresent()
                ? List.of()
                : List.of(new ImportQuestion(
                        ImportQuestion.Kind.INDEX,
                        "Say which index these are the constituents of: " + EnglishText.or(ids) + "."));
    }

    public void warn(String message) {
        problems.add(Problem.warning("import", FileLocation.of(source.name()), message));
    }
}
