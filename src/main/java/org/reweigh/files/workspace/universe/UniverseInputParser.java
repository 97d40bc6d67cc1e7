package org.reweigh.files.workspace.universe;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.DateParser;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberInputParser;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Converts a universe value that a user typed to the clean form. */
public final class UniverseInputParser {
    private UniverseInputParser() {}

    /** Empty if the text isn't a valid value for the column. */
    public static Optional<String> parse(String column, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return Optional.of("");
        }
        return switch (UniverseColumnType.of(column)) {
            case YES_NO ->
                Optional.ofNullable(Map.of("true", "true", "yes", "true", "false", "", "no", "")
                        .get(text.toLowerCase(Locale.ROOT)));
            case DATE -> DateParser.unambiguous(text).map(LocalDate::toString);
            case COUNT, DOLLARS ->
                NumberInputParser.parse(text).filter(number -> number >= 0).map(CleanFormCodec::format);
            case FRACTION ->
                NumberInputParser.parse(text)
                        .filter(number -> !column.equals(UniverseColumnType.FREE_FLOAT) || (number >= 0 && number <= 1))
                        .map(CleanFormCodec::format);
            case TEXT ->
                switch (column) {
                    case UniverseColumnType.SECURITY_TYPE ->
                        UniverseSpellings.SECURITY_TYPES.find(text).map(EnglishText::id);
                    case "specialization" ->
                        UniverseSpellings.SPECIALIZATIONS.find(text).map(EnglishText::id);
                    case "exchange" -> Optional.of(UniverseSpellings.exchange(text));
                    default -> Optional.of(text);
                };
        };
    }

    /** Describes the column's valid values, to follow "expected". */
    public static String expectation(String column) {
        return switch (UniverseColumnType.of(column)) {
            case YES_NO -> "yes or no";
            case DATE -> "a date, such as 2025-05-30";
            case COUNT, DOLLARS -> "a number that isn't negative";
            case FRACTION ->
                column.equals(UniverseColumnType.FREE_FLOAT)
                        ? "a fraction from 0 to 1, such as 0.2"
                        : "a fraction, such as 0.2";
            case TEXT ->
                column.equals(UniverseColumnType.SECURITY_TYPE)
                        ? EnglishText.or(EnglishText.ids(SecurityType.class))
                        : EnglishText.or(EnglishText.ids(UniverseSpellings.Specialization.class));
        };
    }

    public static boolean isKnownExchange(String clean) {
        return UniverseSpellings.isKnownExchange(clean);
    }
}
