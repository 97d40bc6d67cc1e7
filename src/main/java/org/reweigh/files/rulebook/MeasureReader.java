package org.reweigh.files.rulebook;

import java.util.List;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.json.JsonValue;

/** Reads the measures of a rule book, and the names of columns. */
final class MeasureReader {
    private static final List<String> WORDS = List.of("market_cap", "issuer_market_cap", "float_market_cap", "price");
    private static final List<String> TYPES =
            List.of("traded_value", "share_volume", "average_close", "volatility", "column", "days_since", "ratio");

    private MeasureReader() {}

    /** A size or the price is a word; any other measure is an object. */
    static Measure read(JsonValue json) {
        if (json.isText()) {
            return word(json);
        }
        switch (json.get("type").word(TYPES)) {
            case "volatility" -> {
                json.allowOnly("type", "trading_days");
                return volatility(json);
            }
            case "column" -> {
                json.allowOnly("type", "column", "unit");
                String column =
                        column(json, UniverseColumnType.COUNT, UniverseColumnType.DOLLARS, UniverseColumnType.FRACTION);
                return new Measure.FromColumn(column, unit(json, MeasureUnit.of(UniverseColumnType.of(column))));
            }
            case "days_since" -> {
                json.allowOnly("type", "column");
                return new Measure.DaysSince(column(json, UniverseColumnType.DATE));
            }
            case "ratio" -> {
                json.allowOnly("type", "of", "to", "unit");
                return new Measure.Ratio(read(json.get("of")), read(json.get("to")), unit(json, MeasureUnit.FRACTION));
            }
            default -> {
                json.allowOnly("type", "months", "days");
                boolean inMonths = json.oneOf("months", "days").equals("months");
                int length = inMonths
                        ? json.get("months").wholeNumber(1, 12)
                        : json.get("days").wholeNumber(1, 365);
                return new Measure.Average(json.get("type").word(Measure.Average.Quantity.class), length, inMonths);
            }
        }
    }

    private static Measure word(JsonValue json) {
        String word = json.text();
        if (!WORDS.contains(word) && SpellingSuggestions.nearest(word, WORDS).isEmpty()) {
            throw json.error(
                    TYPES.contains(word)
                            ? "This measure has settings, so it is an object: { \"type\": \"" + word + "\", ... }."
                            : "\"%s\" isn't known here. Use %s; a universe column is { \"type\": \"column\", \"column\": \"%s\" }."
                                    .formatted(word, EnglishText.or(WORDS), word));
        }
        return json.word(WORDS).equals("price") ? new Measure.Price() : json.word(Measure.Size.class);
    }

    static Measure volatility(JsonValue json) {
        return new Measure.Volatility(json.get("trading_days").nonEmptyItems().stream()
                .map(count -> count.wholeNumber(2, 10_000))
                .toList());
    }

    private static MeasureUnit unit(JsonValue json, MeasureUnit usual) {
        return json.optional("unit").map(unit -> unit.word(MeasureUnit.class)).orElse(usual);
    }

    /**
     * Reads the {@code column} key. A known column must have one of the fitting types; a text column can be read as
     * any.
     */
    static String column(JsonValue json, UniverseColumnType... fitting) {
        String column = name(json.get("column"));
        UniverseColumnType type = UniverseColumnType.of(column);
        if (type != UniverseColumnType.TEXT && !List.of(fitting).contains(type)) {
            throw json.get("column")
                    .error(column
                            + switch (type) {
                                case YES_NO -> " holds yes or no, which this can't read. Use the test yes or no.";
                                case DATE ->
                                    " holds dates, which this can't read. Use the test before or after, or the measure days_since.";
                                default -> " holds numbers, which this can't read. Use the test threshold.";
                            });
        }
        return column;
    }

    /** Normalizes a column's name, so that it may be written as in the file's header. */
    static String name(JsonValue column) {
        String name = CellText.customColumnName(column.text());
        if (name.equals("symbol") || name.equals("as_of")) {
            throw column.error(
                    "This is what a row is filed under, and no rule can read it. Add a column of your own for the purpose.");
        }
        return name;
    }
}
