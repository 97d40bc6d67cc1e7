package org.reweigh.files.workspace;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.OwnColumn;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * A text column that a rule book wants as another type. The file is read again for it, as if the table knew the column,
 * so its cells get the same care over decimal commas and the order of day and month. A workspace with no such rule
 * book pays nothing.
 */
final class RereadColumn implements OwnColumn {
    private final TableFile file;
    private final String column;
    private final List<Long> stamp;
    private final Map<ColumnType, Map<Long, String>> readings = new ConcurrentHashMap<>();

    private RereadColumn(TableFile file, String column, List<Long> stamp) {
        this.file = file;
        this.column = column;
        this.stamp = stamp;
    }

    /** One for each text column of a file that is being read now. */
    static Map<String, OwnColumn> allOf(TableFile file, Set<String> columns) {
        List<Long> stamp = stamp(file);
        return columns.stream()
                .filter(column -> ColumnType.of(column) == ColumnType.TEXT)
                .collect(Collectors.toUnmodifiableMap(
                        column -> column, column -> new RereadColumn(file, column, stamp)));
    }

    private static List<Long> stamp(TableFile file) {
        return List.of(file.path().toFile().length(), file.path().toFile().lastModified());
    }

    @Override
    public String clean(long line, ColumnType type) {
        return readings.computeIfAbsent(type, this::read).getOrDefault(line, "");
    }

    private Map<Long, String> read(ColumnType type) {
        Problems problems = new Problems();
        Map<Long, String> cells = new HashMap<>();
        new TableReader(problems, Progress.NONE)
                .read(
                        file,
                        new Retyped(column, type),
                        row -> cells.put(row.location().line(), UniverseTable.clean(row, column, type)));
        if (!stamp.equals(stamp(file))) {
            throw new Refusal(
                    "changed", Location.of(file.name()), "It has changed since the workspace was opened. Reload it.");
        }
        List<Problem> errors = problems.list().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
        return cells;
    }

    /** The universe's layout, with one column of another kind. A unit in its name scales nothing: it is the user's. */
    private record Retyped(String column, ColumnType type) implements Layout {
        @Override
        public String table() {
            return Schemas.UNIVERSE.table();
        }

        @Override
        public Optional<Header> at(List<Line> head, int index) {
            Column.Kind kind = switch (type) {
                case TEXT, YES_NO -> Column.Kind.TEXT;
                case DATE -> Column.Kind.DATE;
                case COUNT, DOLLARS, FRACTION -> Column.Kind.FRACTION;
            };
            return Schemas.UNIVERSE.at(head, index).map(header -> {
                Map<String, Header.Field> fields = new LinkedHashMap<>(header.fields());
                fields.computeIfPresent(column, (name, field) -> Header.Field.at(field.index(), field.written(), kind));
                return new Header(header.line(), fields, header.key(), header.known(), header.faults());
            });
        }

        @Override
        public List<String> lacks(Line line) {
            return Schemas.UNIVERSE.lacks(line);
        }
    }
}
