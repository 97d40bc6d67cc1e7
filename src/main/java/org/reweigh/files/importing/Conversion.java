package org.reweigh.files.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.UniverseRow;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.workspace.Contents;

/** One file on its way into a workspace. */
final class Conversion {
    /** The notation of American vendors. */
    static final Notation AMERICAN = new Notation(false, false);

    final TableFile source;
    final ImportOptions options;
    final Header header;
    final Contents workspace;
    final Problems problems = new Problems();
    final List<String> notes = new ArrayList<>();
    final Map<String, CleanTable> tables = new LinkedHashMap<>();

    /** What it adds, for the later files of the same import to see. */
    final List<UniverseRow> universe = new ArrayList<>();

    final List<CorporateAction> actions = new ArrayList<>();

    private final Layout layout;
    private final Progress progress;

    Conversion(
            TableFile source,
            ImportOptions options,
            Layout layout,
            Header header,
            Contents workspace,
            Progress progress) {
        this.source = source;
        this.options = options;
        this.layout = layout;
        this.header = header;
        this.workspace = workspace;
        this.progress = progress;
    }

    /** Reads the rows, and returns the titles and footers. */
    List<Line> read(Consumer<Row> rows) {
        List<Line> margins = new ArrayList<>();
        new TableReader(problems, progress).read(source, layout, rows, margins::add);
        return margins;
    }

    void add(String table, List<String> columns, Object... cells) {
        tables.computeIfAbsent(table, name -> new CleanTable(name, columns)).add(List.of(cells));
    }

    void addUniverse(UniverseRow row) {
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("symbol", row.symbol()));
        if (row.asOf() != null || header.has("as_of")) {
            cells.put("as_of", Objects.toString(row.asOf(), ""));
        }
        row.cells()
                .forEach((column, value) -> cells.put(
                        column,
                        ColumnType.of(column) == ColumnType.FRACTION && !value.isEmpty()
                                ? Double.valueOf(value)
                                : value));
        add("universe", List.copyOf(cells.keySet()), cells.values().toArray());
        universe.add(row);
    }

    void addAction(CorporateAction action) {
        add(
                "actions",
                List.of("ex_date", "symbol", "type", "ratio", "amount", "price", "shares", "other_symbol"),
                action.exDate(),
                action.symbol(),
                Words.id(action.type()),
                action.ratio(),
                action.amount(),
                action.price(),
                action.shares(),
                action.otherSymbol());
        actions.add(action);
    }

    /** The index that the user named, else the only one. */
    Optional<IndexDefinition> index() {
        List<IndexDefinition> indexes = workspace.settings().indexes();
        return indexes.stream()
                .filter(index -> options.index().isEmpty()
                        ? indexes.size() == 1
                        : index.id().equalsIgnoreCase(options.index()))
                .findFirst();
    }

    List<Recognition.Need> needsIndex() {
        List<String> ids =
                workspace.settings().indexes().stream().map(IndexDefinition::id).toList();
        return index().isPresent()
                ? List.of()
                : List.of(new Recognition.Need(
                        Recognition.Need.Kind.INDEX,
                        "Say which index these are the constituents of: " + Words.or(ids) + "."));
    }

    void warn(String message) {
        problems.add(Problem.warning("import", Location.of(source.name()), message));
    }
}
