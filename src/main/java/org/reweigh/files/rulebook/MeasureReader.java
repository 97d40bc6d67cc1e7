package org.reweigh.files.rulebook;

import java.util.List;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Words;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.table.Schema;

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
                json.allow("type", "trading_days");
                return volatility(json);
            }
            case "column" -> {
                json.allow("type", "column", "unit");
                String column = column(json, ColumnType.COUNT, ColumnType.DOLLARS, ColumnType.FRACTION);
                return new Measure.FromColumn(column, unit(json, Unit.of(ColumnType.of(column))));
            }
            case "days_since" -> {
                json.allow("type", "column");
                return new Measure.DaysSince(column(json, ColumnType.DATE));
            }
            case "ratio" -> {
                json.allow("type", "of", "to", "unit");
                return new Measure.Ratio(read(json.get("of")), read(json.get("to")), unit(json, Unit.FRACTION));
            }
            default -> {
                json.allow("type", "months", "days");
                boolean inMonths = json.oneOf("months", "days").equals("months");
                int length = inMonths
                        ? json.get("months").whole(1, 12)
                        : json.get("days").whole(1, 365);
                return new Measure.Average(json.get("type").word(Measure.Average.Of.class), length, inMonths);
            }
        }
    }

    private static Measure word(JsonValue json) {
        String word = json.text();
        if (!WORDS.contains(word) && Words.nearest(word, WORDS).isEmpty()) {
            throw json.fault(
                    TYPES.contains(word)
                            ? "This measure has settings, so it is an object: { \"type\": \"" + word + "\", ... }."
                            : "\"%s\" isn't known here. Use %s; a universe column is { \"type\": \"column\", \"column\": \"%s\" }."
                                    .formatted(word, Words.or(WORDS), word));
        }
        return json.word(WORDS).equals("price") ? new Measure.Price() : json.word(Measure.Size.class);
    }

    static Measure volatility(JsonValue json) {
        return new Measure.Volatility(json.get("trading_days").someItems().stream()
                .map(count -> count.whole(2, 10_000))
                .toList());
    }

    private static Unit unit(JsonValue json, Unit usual) {
        return json.optional("unit").map(unit -> unit.word(Unit.class)).orElse(usual);
    }

    /** The column of an object. One that Reweigh knows must be of a fitting type; a text column can be read as any. */
    static String column(JsonValue json, ColumnType... fitting) {
        String column = name(json.get("column"));
        ColumnType type = ColumnType.of(column);
        if (type != ColumnType.TEXT && !List.of(fitting).contains(type)) {
            throw json.get("column")
                    .fault(column
                            + switch (type) {
                                case YES_NO -> " holds yes or no, which this can't read. Use the test yes or no.";
                                case DATE ->
                                    " holds dates, which this can't read. Use the test before or after, or the measure days_since.";
                                default -> " holds numbers, which this can't read. Use the test threshold.";
                            });
        }
        return column;
    }

    /** A column may be named as its file's header has it. */
    static String name(JsonValue column) {
        String name = Schema.ownName(column.text());
        if (name.equals("symbol") || name.equals("as_of")) {
            throw column.fault(
                    "This is what a row is filed under, and no rule can read it. Add a column of your own for the purpose.");
        }
        return name;
    }
}
