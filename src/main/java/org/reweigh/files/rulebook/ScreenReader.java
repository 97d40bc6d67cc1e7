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
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.condition.AmongLargestCondition;
import org.reweigh.core.rules.screen.condition.AnyOfCondition;
import org.reweigh.core.rules.screen.condition.AtLeastSmallestIncumbentCondition;
import org.reweigh.core.rules.screen.condition.DateColumnCondition;
import org.reweigh.core.rules.screen.condition.EmptyColumnCondition;
import org.reweigh.core.rules.screen.condition.FullMonthsCondition;
import org.reweigh.core.rules.screen.condition.KnownValuesCondition;
import org.reweigh.core.rules.screen.condition.LooserForIncumbentsCondition;
import org.reweigh.core.rules.screen.condition.OnePerIssuerCondition;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.rules.screen.condition.ThresholdCondition;
import org.reweigh.core.rules.screen.condition.ValueInListCondition;
import org.reweigh.core.rules.screen.condition.YesNoColumnCondition;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.json.JsonValue;

/** Reads the screens of a rule book, with their tests. */
final class ScreenReader {
    private static final Map<String, Function<JsonValue, ScreenCondition>> TESTS = new TreeMap<>(Map.ofEntries(
            kind("one_of", json -> listed(json, true), "column", "values"),
            kind("none_of", json -> listed(json, false), "column", "values"),
            kind("yes", json -> new YesNoColumnCondition(column(json, UniverseColumnType.YES_NO), true), "column"),
            kind("no", json -> new YesNoColumnCondition(column(json, UniverseColumnType.YES_NO), false), "column"),
            kind("empty", json -> new EmptyColumnCondition(MeasureReader.name(json.get("column"))), "column"),
            kind("before", json -> dated(json, true), "column", "date"),
            kind("after", json -> dated(json, false), "column", "date"),
            kind(
                    "full_months",
                    json -> new FullMonthsCondition(json.get("months").wholeNumber(0, 1200)),
                    "months"),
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
            kind(
                    "at_least_smallest_incumbent",
                    json -> new AtLeastSmallestIncumbentCondition(measure(json)),
                    "measure"),
            kind("among_largest", ScreenReader::amongLargest, "measure", "count", "for_incumbents"),
            kind("one_per_issuer", json -> new OnePerIssuerCondition(measure(json)), "measure"),
            kind("known", ScreenReader::known, "measures", "columns"),
            kind(
                    "any_of",
                    json -> new AnyOfCondition(json.get("tests").nonEmptyItems().stream()
                            .map(ScreenReader::test)
                            .toList()),
                    "tests")));

    private ScreenReader() {}

    private static Map.Entry<String, Function<JsonValue, ScreenCondition>> kind(
            String type, Function<JsonValue, ScreenCondition> reader, String... keys) {
        return Map.entry(type, json -> {
            json.allowOnly(Stream.concat(Stream.of("type"), Stream.of(keys)).toArray(String[]::new));
            return reader.apply(json);
        });
    }

    static List<Screen> screens(List<JsonValue> items) {
        Set<String> ids = new HashSet<>(Set.of(Screen.DATA, Screen.DECISION));
        List<Screen> screens = new ArrayList<>();
        ProblemCollector problems = new ProblemCollector();
        for (JsonValue json : items) {
            problems.collectFrom(() -> {
                Screen screen = screen(json);
                if (!ids.add(screen.id())) {
                    throw json.get("id")
                            .error("Another screen has this id; data and decision are built in. Choose another.");
                }
                screens.add(screen);
            });
        }
        problems.throwIfErrors();
        return List.copyOf(screens);
    }

    private static Screen screen(JsonValue json) {
        json.allowOnly(
                "id", "label", "title", "test", "applies_to", "between_reviews", "at_effective_date", "review_months");
        String id = json.get("id").text();
        ScreenCondition test = test(json.get("test"));
        return new Screen(
                id,
                json.optional("label").map(JsonValue::text).orElse(EnglishText.capitalized(id.replace('_', ' '))),
                json.optional("title").map(JsonValue::text).orElse(EnglishText.capitalized(test.requirement())),
                test,
                json.optional("applies_to")
                        .map(who -> who.word(Screen.Audience.class))
                        .orElse(Screen.Audience.ALL),
                json.flag("between_reviews"),
                json.flag("at_effective_date"),
                json.items("review_months").stream()
                        .map(month -> Month.of(month.wholeNumber(1, 12)))
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static ScreenCondition test(JsonValue json) {
        return requireNonNull(TESTS.get(json.get("type").word(List.copyOf(TESTS.keySet()))))
                .apply(json);
    }

    private static ScreenCondition listed(JsonValue json, boolean wanted) {
        String column = column(json);
        if (column.equals(UniverseColumnType.SECURITY_TYPE)) {
            json.get("values").items().forEach(value -> value.word(EnglishText.ids(SecurityType.class)));
        }
        return new ValueInListCondition(column, texts(json.get("values")), wanted);
    }

    private static ScreenCondition dated(JsonValue json, boolean before) {
        return new DateColumnCondition(
                column(json, UniverseColumnType.DATE), before, json.get("date").date());
    }

    private static ScreenCondition seasoned(JsonValue json) {
        return new SeasoningCondition(
                json.get("months").wholeNumber(0, 1200),
                json.get("by").word(List.of("screening_date", "effective_date")).equals("effective_date"));
    }

    private static ScreenCondition threshold(JsonValue json) {
        String key = json.oneOf("at_least", "above", "at_most", "below");
        ThresholdCondition strict = new ThresholdCondition(
                measure(json), comparison(key), json.get(key).number());
        return json.optional("for_incumbents")
                .<ScreenCondition>map(number -> {
                    ThresholdCondition loose =
                            new ThresholdCondition(strict.of(), strict.comparison(), number.number());
                    if (loose.threshold() != strict.threshold()
                            && !loose.comparison().holds(strict.threshold(), loose.threshold())) {
                        throw number.expected("a looser number than that of " + key);
                    }
                    return new LooserForIncumbentsCondition(
                            strict, loose, loose.of().unit().format(loose.threshold()));
                })
                .orElse(strict);
    }

    private static ScreenCondition amongLargest(JsonValue json) {
        AmongLargestCondition strict =
                new AmongLargestCondition(measure(json), json.get("count").wholeNumber(1, SelectionReader.MOST_NAMES));
        return json.optional("for_incumbents")
                .map(count -> new AmongLargestCondition(
                        strict.of(), count.wholeNumber(strict.count(), SelectionReader.MOST_NAMES)))
                .<ScreenCondition>map(
                        loose -> new LooserForIncumbentsCondition(strict, loose, NumberFormats.count(loose.count())))
                .orElse(strict);
    }

    private static ScreenCondition known(JsonValue json) {
        KnownValuesCondition known = new KnownValuesCondition(
                json.items("measures").stream().map(MeasureReader::read).toList(),
                json.items("columns").stream().map(MeasureReader::name).toList());
        if (known.measures().isEmpty() && known.textColumns().isEmpty()) {
            throw json.error("It asks for nothing. List some measures or columns.");
        }
        return known;
    }

    static ThresholdOperator comparison(String key) {
        return ThresholdOperator.valueOf(key.toUpperCase(Locale.ROOT));
    }

    private static Measure measure(JsonValue test) {
        return MeasureReader.read(test.get("measure"));
    }

    static List<String> texts(JsonValue list) {
        return list.nonEmptyItems().stream().map(JsonValue::text).toList();
    }
}
