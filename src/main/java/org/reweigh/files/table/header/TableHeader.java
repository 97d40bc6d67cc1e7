package org.reweigh.files.table.header;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.source.TableLine;

/**
 * The columns found in a file's header.
 *
 * @param line the last line of the header
 * @param fields by their standard names, in order
 * @param key the column that tells a data row from a title or footer: the date, or else the symbol
 * @param known how many columns were recognised; of two candidate header lines, the higher count wins
 * @param faults errors that make the header unusable
 */
public record TableHeader(TableLine line, Map<String, Field> fields, String key, int known, List<String> faults) {
    /**
     * A column of the file.
     *
     * @param index its position in a line, or -1 if every row has the constant value {@code written}
     * @param written its header as written in the file
     * @param unit as written in the file, or empty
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

    /** A column's header as written in the file, or empty. */
    public String written(String column) {
        Field field = fields.get(column);
        return field == null ? "" : field.written();
    }

    public Field keyField() {
        return requireNonNull(fields.get(key));
    }

    /** The same columns, with the units given in a line below the header. */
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
