package org.reweigh.files.workspace.universe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.reweigh.core.market.universe.CustomColumnParser;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * Reads a user's text column as numbers, dates or yes/no when a rule book needs that. The file is parsed again with the
 * column typed, so decimal commas and date order are handled as for known columns.
 */
final class CustomColumnRereader implements CustomColumnParser {
    private final TableFile file;
    private final String column;
    private final List<Long> stamp;
    private final Map<UniverseColumnType, Map<Long, String>> readings = new ConcurrentHashMap<>();

    private CustomColumnRereader(TableFile file, String column, List<Long> stamp) {
        this.file = file;
        this.column = column;
        this.stamp = stamp;
    }

    /** One for each text column of a file that is being read now. */
    static Map<String, CustomColumnParser> allOf(TableFile file, Set<String> columns) {
        List<Long> stamp = stamp(file);
        return columns.stream()
                .filter(column -> UniverseColumnType.of(column) == UniverseColumnType.TEXT)
                .collect(Collectors.toUnmodifiableMap(
                        column -> column, column -> new CustomColumnRereader(file, column, stamp)));
    }

    private static List<Long> stamp(TableFile file) {
        return List.of(file.path().toFile().length(), file.path().toFile().lastModified());
    }

    @Override
    public String parse(long line, UniverseColumnType type) {
        return readings.computeIfAbsent(type, this::read).getOrDefault(line, "");
    }

    private Map<Long, String> read(UniverseColumnType type) {
        ProblemCollector problems = new ProblemCollector();
        Map<Long, String> cells = new HashMap<>();
        new TableReader(problems, ProgressListener.NONE)
                .read(
                        file,
                        new Retyped(column, type),
                        row -> cells.put(row.location().line(), UniverseTable.clean(row, column, type)));
        if (!stamp.equals(stamp(file))) {
            throw new ProblemException(
                    "changed",
                    FileLocation.of(file.name()),
                    "It has changed since the workspace was opened. Reload it.");
        }
        List<Problem> errors = problems.list().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new ProblemException(errors);
        }
        return cells;
    }

    /** The universe's layout with one column retyped. A unit in that column's header doesn't scale its values. */
    private record Retyped(String column, UniverseColumnType type) implements TableLayout {
        @Override
        public String table() {
            return WorkspaceSchemas.UNIVERSE.table();
        }

        @Override
        public Optional<TableHeader> headerAt(List<TableLine> head, int index) {
            KnownColumn.Kind kind = switch (type) {
                case TEXT, YES_NO -> KnownColumn.Kind.TEXT;
                case DATE -> KnownColumn.Kind.DATE;
                case COUNT, DOLLARS, FRACTION -> KnownColumn.Kind.FRACTION;
            };
            return WorkspaceSchemas.UNIVERSE.headerAt(head, index).map(header -> {
                Map<String, TableHeader.Field> fields = new LinkedHashMap<>(header.fields());
                fields.computeIfPresent(
                        column, (name, field) -> TableHeader.Field.at(field.index(), field.written(), kind));
                return new TableHeader(header.line(), fields, header.key(), header.known(), header.faults());
            });
        }

        @Override
        public List<String> missingColumns(TableLine line) {
            return WorkspaceSchemas.UNIVERSE.missingColumns(line);
        }
    }
}
