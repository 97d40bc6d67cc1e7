package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.SecurityType;
import org.reweigh.core.text.Typed;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Dates;
import org.reweigh.files.table.PlainCells;

/** Turns a universe value that someone has typed into the clean form that a file's cell gets. */
public final class TypedCells {
    private TypedCells() {}

    /** Empty if the text is no value of the column. */
    public static Optional<String> clean(String column, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return Optional.of("");
        }
        return switch (ColumnType.of(column)) {
            case YES_NO ->
                Optional.ofNullable(Map.of("true", "true", "yes", "true", "false", "", "no", "")
                        .get(text.toLowerCase(Locale.ROOT)));
            case DATE -> Dates.certain(text).map(LocalDate::toString);
            case COUNT, DOLLARS ->
                Typed.number(text).filter(number -> number >= 0).map(PlainCells::of);
            case FRACTION ->
                Typed.number(text)
                        .filter(number -> !column.equals(ColumnType.FREE_FLOAT) || (number >= 0 && number <= 1))
                        .map(PlainCells::of);
            case TEXT ->
                switch (column) {
                    case ColumnType.SECURITY_TYPE ->
                        Spellings.SECURITY_TYPES.find(text).map(Words::id);
                    case "specialization" ->
                        Spellings.SPECIALIZATIONS.find(text).map(Words::id);
                    case "exchange" -> Optional.of(Spellings.exchange(text));
                    default -> Optional.of(text);
                };
        };
    }

    /** What the column takes, to follow "expected". */
    public static String wanted(String column) {
        return switch (ColumnType.of(column)) {
            case YES_NO -> "yes or no";
            case DATE -> "a date, such as 2025-05-30";
            case COUNT, DOLLARS -> "a number that isn't negative";
            case FRACTION ->
                column.equals(ColumnType.FREE_FLOAT)
                        ? "a fraction from 0 to 1, such as 0.2"
                        : "a fraction, such as 0.2";
            case TEXT ->
                column.equals(ColumnType.SECURITY_TYPE)
                        ? Words.or(Words.ids(SecurityType.class))
                        : Words.or(Words.ids(Spellings.Specialization.class));
        };
    }
}
