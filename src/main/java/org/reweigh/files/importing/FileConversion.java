package org.reweigh.files.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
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

    private final TableLayout layout;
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
        List<TableLine> titlesAndFooters = new ArrayList<>();
        new TableReader(problems, progress).readWithNotes(source, layout, rows, titlesAndFooters::add);
        return titlesAndFooters;
    }

    public void add(String table, List<String> columns, Object... cells) {
        tables.computeIfAbsent(table, name -> new ImportedRows(name, columns)).add(List.of(cells));
    }

    public void addUniverse(UniverseRow row) {
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("symbol", row.symbol()));
        if (row.asOf() != null || header.has("as_of")) {
            cells.put("as_of", Objects.toString(row.asOf(), ""));
        }
        row.cells()
                .forEach((column, value) -> cells.put(
                        column,
                        UniverseColumnType.of(column) == UniverseColumnType.FRACTION && !value.isEmpty()
                                ? Double.valueOf(value)
                                : value));
        add("universe", List.copyOf(cells.keySet()), cells.values().toArray());
        universe.add(row);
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
