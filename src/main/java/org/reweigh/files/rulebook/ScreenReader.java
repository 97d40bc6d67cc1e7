package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.condition.AmongLargest;
import org.reweigh.core.rules.condition.AnyOf;
import org.reweigh.core.rules.condition.AtLeastSmallestIncumbent;
import org.reweigh.core.rules.condition.DatedBefore;
import org.reweigh.core.rules.condition.Empty;
import org.reweigh.core.rules.condition.Flagged;
import org.reweigh.core.rules.condition.Known;
import org.reweigh.core.rules.condition.Listed;
import org.reweigh.core.rules.condition.OnePerIssuer;
import org.reweigh.core.rules.condition.Seasoned;
import org.reweigh.core.rules.condition.Threshold;
import org.reweigh.core.text.Words;
import org.reweigh.files.json.JsonValue;

/** Reads the screens of a rule book, with their tests and measures. */
final class ScreenReader {
    private static final Map<String, Function<JsonValue, Condition>> TESTS = new TreeMap<>(Map.ofEntries(
            kind("one_of", json -> listed(json, true), "column", "values"),
            kind("none_of", json -> listed(json, false), "column", "values"),
            kind("yes", json -> new Flagged(column(json, ColumnType.YES_NO), true), "column"),
            kind("no", json -> new Flagged(column(json, ColumnType.YES_NO), false), "column"),
            kind("empty", json -> new Empty(json.get("column").text()), "column"),
            kind(
                    "before",
                    json -> new DatedBefore(
                            column(json, ColumnType.DATE), json.get("date").date()),
                    "column",
                    "date"),
            kind("seasoned", ScreenReader::seasoned, "months", "by"),
            kind("threshold", ScreenReader::threshold, "measure", "at_least", "above", "at_most", "below"),
            kind(
                    "at_least_smallest_incumbent",
                    json -> new AtLeastSmallestIncumbent(measure(json.get("measure"))),
                    "measure"),
            kind(
                    "among_largest",
                    json -> new AmongLargest(
                            measure(json.get("measure")), json.get("count").whole(1, 50_000)),
                    "measure",
                    "count"),
            kind("one_per_issuer", json -> new OnePerIssuer(measure(json.get("measure"))), "measure"),
            kind(
                    "known",
                    json -> new Known(
                            json.items("measures").stream()
                                    .map(ScreenReader::measure)
                                    .toList(),
                            texts(json.items("columns"))),
                    "measures",
                    "columns"),
            kind(
                    "any_of",
                    json -> new AnyOf(some(json.get("tests")).stream()
                            .map(ScreenReader::test)
                            .toList()),
                    "tests")));

    private ScreenReader() {}

    private static Map.Entry<String, Function<JsonValue, Condition>> kind(
            String type, Function<JsonValue, Condition> reader, String... keys) {
        return Map.entry(type, json -> {
            json.allow(Stream.concat(Stream.of("type"), Stream.of(keys)).toArray(String[]::new));
            return reader.apply(json);
        });
    }

    static List<Screen> screens(List<JsonValue> items, boolean addsDaily) {
        Set<String> ids = new HashSet<>(Set.of(Screen.DATA, Screen.DECISION));
        List<Screen> screens = new ArrayList<>();
        for (JsonValue json : items) {
            Screen screen = screen(json);
            if (!ids.add(screen.id())) {
                throw json.get("id")
                        .fault("Another screen has this id; data and decision are built in. Choose another.");
            }
            if ((addsDaily || screen.betweenReviews()) && !screen.condition().readsOnlyOwnColumns()) {
                throw json.get("test")
                        .fault(
                                "A screen that runs every day can test only universe columns. Test this at reviews alone.");
            }
            screens.add(screen);
        }
        return List.copyOf(screens);
    }

    private static Screen screen(JsonValue json) {
        json.allow("id", "label", "title", "test", "applies_to", "between_reviews", "at_effective_date");
        String id = json.get("id").text();
        Condition test = test(json.get("test"));
        return new Screen(
                id,
                json.optional("label").map(JsonValue::text).orElse(Words.capitalized(id.replace('_', ' '))),
                json.optional("title").map(JsonValue::text).orElse(Words.capitalized(test.requirement())),
                test,
                json.optional("applies_to")
                        .map(who -> who.word(Screen.Audience.class))
                        .orElse(Screen.Audience.ALL),
                json.flag("between_reviews"),
                json.flag("at_effective_date"));
    }

    private static Condition test(JsonValue json) {
        return requireNonNull(TESTS.get(json.get("type").word(List.copyOf(TESTS.keySet()))))
                .apply(json);
    }

    private static Condition listed(JsonValue json, boolean wanted) {
        return new Listed(json.get("column").text(), texts(some(json.get("values"))), wanted);
    }

    private static Condition seasoned(JsonValue json) {
        return new Seasoned(
                json.get("months").whole(0, 1200),
                json.get("by").word(List.of("screening_date", "effective_date")).equals("effective_date"));
    }

    private static Condition threshold(JsonValue json) {
        Comparison comparison = comparison(json);
        return new Threshold(
                measure(json.get("measure")),
                comparison,
                json.get(Words.id(comparison)).number());
    }

    /** The one comparison that an object has as a key. */
    static Comparison comparison(JsonValue json) {
        List<Comparison> given = Arrays.stream(Comparison.values())
                .filter(each -> json.optional(Words.id(each)).isPresent())
                .toList();
        if (given.size() != 1) {
            throw json.fault("Give exactly one comparison, such as \"at_least\": 0.1.");
        }
        return given.get(0);
    }

    /** A size is a word; any other measure is an object. */
    static Measure measure(JsonValue json) {
        if (json.isText()) {
            return json.word(Measure.Size.class);
        }
        switch (json.get("type")
                .word(List.of("traded_value", "share_volume", "average_close", "volatility", "column", "ratio"))) {
            case "volatility" -> {
                json.allow("type", "mean_of_returns");
                return new Measure.Volatility(some(json.get("mean_of_returns")).stream()
                        .map(count -> count.whole(2, 10_000))
                        .toList());
            }
            case "column" -> {
                json.allow("type", "column");
                return new Measure.FromColumn(column(json, ColumnType.COUNT, ColumnType.DOLLARS, ColumnType.FRACTION));
            }
            case "ratio" -> {
                json.allow("type", "of", "to");
                return new Measure.Ratio(measure(json.get("of")), measure(json.get("to")));
            }
            default -> {
                boolean inMonths = json.optional("days").isEmpty();
                json.allow("type", inMonths ? "months" : "days");
                int length = inMonths
                        ? json.get("months").whole(1, 12)
                        : json.get("days").whole(1, 365);
                return new Measure.Average(json.get("type").word(Measure.Average.Of.class), length, inMonths);
            }
        }
    }

    private static String column(JsonValue json, ColumnType... fitting) {
        JsonValue column = json.get("column");
        if (!List.of(fitting).contains(ColumnType.of(column.text()))) {
            throw column.expected("a universe column that holds the kind of value that this test reads");
        }
        return column.text();
    }

    private static List<JsonValue> some(JsonValue list) {
        if (list.items().isEmpty()) {
            throw list.fault("The list is empty. Give at least one item.");
        }
        return list.items();
    }

    private static List<String> texts(List<JsonValue> items) {
        return items.stream().map(JsonValue::text).toList();
    }
}
