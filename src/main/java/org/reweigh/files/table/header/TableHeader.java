package org.reweigh.files.table.header;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.source.TableLine;

/**
 * The columns that a file turned out to have.
 *
 * @param line the last line of the header
 * @param fields by the names that the table knows them by, in order
 * @param key the column that tells a row of data from a note: its date, or else its symbol
 * @param known how many columns were recognised; of two lines that could be the header, the higher wins
 * @param faults why it can't be used, though it is plainly the header
 */
public record TableHeader(TableLine line, Map<String, Field> fields, String key, int known, List<String> faults) {
    /**
     * A column of the file.
     *
     * @param index its place in a line, or -1 if every row has the value {@code written}
     * @param written its header, as the file has it
     * @param unit as the file has it, or empty
     * @param scale the power of ten that the unit stands for
     */
    public record Field(int index, String written, KnownColumn.Kind kind, String unit, int scale) {
        public static Field at(int index, String written, KnownColumn.Kind kind) {
            return new Field(index, written, kind, "", 0);
        }

        Field in(String stated) {
            return kind.isNumber() && !stated.isEmpty()
                    ? new Field(index, written, kind, stated, UnitParser.scale(stated))
                    : this;
        }
    }

    public boolean has(String column) {
        return fields.containsKey(column);
    }

    /** The header of a column as the file has it, or empty. */
    public String written(String column) {
        Field field = fields.get(column);
        return field == null ? "" : field.written();
    }

    public Field keyField() {
        return requireNonNull(fields.get(key));
    }

    /** The same columns, in the units that a line below them states. */
    TableHeader withUnits(TableLine units) {
        Map<String, Field> measured = new LinkedHashMap<>(fields);
        measured.replaceAll((name, field) -> field.index() >= 0
                        && UnitParser.isUnit(units.cell(field.index()))
                        && UnitParser.scale(field.unit()) == 0
                ? field.in(units.cell(field.index()))
                : field);
        return new TableHeader(line, measured, key, known, faults);
    }
}
