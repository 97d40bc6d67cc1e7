package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;
import static org.reweigh.files.rulebook.MeasureReader.column;

import java.time.Month;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.SecurityType;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.condition.AmongLargest;
import org.reweigh.core.rules.condition.AnyOf;
import org.reweigh.core.rules.condition.AtLeastSmallestIncumbent;
import org.reweigh.core.rules.condition.Dated;
import org.reweigh.core.rules.condition.Empty;
import org.reweigh.core.rules.condition.Flagged;
import org.reweigh.core.rules.condition.Known;
import org.reweigh.core.rules.condition.Listed;
import org.reweigh.core.rules.condition.LooserForIncumbents;
import org.reweigh.core.rules.condition.OnePerIssuer;
import org.reweigh.core.rules.condition.Seasoned;
import org.reweigh.core.rules.condition.Threshold;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problems;
import org.reweigh.files.json.JsonValue;

/** Reads the screens of a rule book, with their tests. */
final class ScreenReader {
    private static final Map<String, Function<JsonValue, Condition>> TESTS = new TreeMap<>(Map.ofEntries(
            kind("one_of", json -> listed(json, true), "column", "values"),
            kind("none_of", json -> listed(json, false), "column", "values"),
            kind("yes", json -> new Flagged(column(json, ColumnType.YES_NO), true), "column"),
            kind("no", json -> new Flagged(column(json, ColumnType.YES_NO), false), "column"),
            kind("empty", json -> new Empty(MeasureReader.name(json.get("column"))), "column"),
            kind("before", json -> dated(json, true), "column", "date"),
            kind("after", json -> dated(json, false), "column", "date"),
            kind("seasoned", ScreenReader::seasoned, "months", "by"),
            kind(
                    "threshold",
                    ScreenReader::threshold,
                    "measure",
                    "at_least",
                    "above",
                    "at_most",
                    "below",
                    "for_incumbents"),
            kind("at_least_smallest_incumbent", json -> new AtLeastSmallestIncumbent(measure(json)), "measure"),
            kind("among_largest", ScreenReader::amongLargest, "measure", "count", "for_incumbents"),
            kind("one_per_issuer", json -> new OnePerIssuer(measure(json)), "measure"),
            kind("known", ScreenReader::known, "measures", "columns"),
            kind(
                    "any_of",
                    json -> new AnyOf(json.get("tests").someItems().stream()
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

    static List<Screen> screens(List<JsonValue> items) {
        Set<String> ids = new HashSet<>(Set.of(Screen.DATA, Screen.DECISION));
        List<Screen> screens = new ArrayList<>();
        Problems problems = new Problems();
        for (JsonValue json : items) {
            problems.attempt(() -> {
                Screen screen = screen(json);
                if (!ids.add(screen.id())) {
                    throw json.get("id")
                            .fault("Another screen has this id; data and decision are built in. Choose another.");
                }
                screens.add(screen);
            });
        }
        problems.refuseOnError();
        return List.copyOf(screens);
    }

    private static Screen screen(JsonValue json) {
        json.allow(
                "id", "label", "title", "test", "applies_to", "between_reviews", "at_effective_date", "review_months");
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
                json.flag("at_effective_date"),
                json.items("review_months").stream()
                        .map(month -> Month.of(month.whole(1, 12)))
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static Condition test(JsonValue json) {
        return requireNonNull(TESTS.get(json.get("type").word(List.copyOf(TESTS.keySet()))))
                .apply(json);
    }

    private static Condition listed(JsonValue json, boolean wanted) {
        String column = column(json);
        if (column.equals(ColumnType.SECURITY_TYPE)) {
            json.get("values").items().forEach(value -> value.word(Words.ids(SecurityType.class)));
        }
        return new Listed(column, texts(json.get("values")), wanted);
    }

    private static Condition dated(JsonValue json, boolean before) {
        return new Dated(column(json, ColumnType.DATE), before, json.get("date").date());
    }

    private static Condition seasoned(JsonValue json) {
        return new Seasoned(
                json.get("months").whole(0, 1200),
                json.get("by").word(List.of("screening_date", "effective_date")).equals("effective_date"));
    }

    private static Condition threshold(JsonValue json) {
        String key = json.oneOf("at_least", "above", "at_most", "below");
        Threshold strict =
                new Threshold(measure(json), comparison(key), json.get(key).number());
        return json.optional("for_incumbents")
                .<Condition>map(number -> {
                    Threshold loose = new Threshold(strict.of(), strict.comparison(), number.number());
                    if (loose.threshold() != strict.threshold()
                            && !loose.comparison().holds(strict.threshold(), loose.threshold())) {
                        throw number.expected("a looser number than that of " + key);
                    }
                    return new LooserForIncumbents(
                            strict, loose, loose.of().unit().format(loose.threshold()));
                })
                .orElse(strict);
    }

    private static Condition amongLargest(JsonValue json) {
        AmongLargest strict = new AmongLargest(measure(json), json.get("count").whole(1, SelectionReader.MOST_NAMES));
        return json.optional("for_incumbents")
                .map(count -> new AmongLargest(strict.of(), count.whole(strict.count(), SelectionReader.MOST_NAMES)))
                .<Condition>map(loose -> new LooserForIncumbents(strict, loose, Figures.count(loose.count())))
                .orElse(strict);
    }

    private static Condition known(JsonValue json) {
        Known known = new Known(
                json.items("measures").stream().map(MeasureReader::read).toList(),
                json.items("columns").stream().map(MeasureReader::name).toList());
        if (known.measures().isEmpty() && known.textColumns().isEmpty()) {
            throw json.fault("It asks for nothing. List some measures or columns.");
        }
        return known;
    }

    static Comparison comparison(String key) {
        return Comparison.valueOf(key.toUpperCase(Locale.ROOT));
    }

    private static Measure measure(JsonValue test) {
        return MeasureReader.read(test.get("measure"));
    }

    static List<String> texts(JsonValue list) {
        return list.someItems().stream().map(JsonValue::text).toList();
    }
}
