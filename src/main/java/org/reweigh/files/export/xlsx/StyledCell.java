package org.reweigh.files.export.xlsx;

import java.util.function.UnaryOperator;
import org.reweigh.core.rules.measure.MeasureUnit;

/** A table's cell that looks otherwise than its column, such as a number in a unit of its own. */
public record StyledCell(Object value, UnaryOperator<CellLook> look) {
    public static StyledCell inUnit(double number, MeasureUnit unit) {
        String format = switch (unit) {
            case DOLLARS -> "\"$\"#,##0";
            case PRICE -> "\"$\"#,##0.00##";
            case COUNT, NUMBER -> "#,##0.00##";
            case FRACTION -> "0.000%";
        };
        return new StyledCell(number, look -> look.formatted(format));
    }
}
