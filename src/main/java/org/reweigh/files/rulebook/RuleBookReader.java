package org.reweigh.files.rulebook;

import java.time.Month;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.Schedule;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Words;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book from its JSON. */
final class RuleBookReader {
    private static final int FORMAT = 1;
    private static final int MOST_NAMES = 50_000;

    private RuleBookReader() {}

    static Methodology read(JsonValue json, String source) {
        json.checkFormat(FORMAT);
        json.allow(
                "$schema",
                "format",
                "id",
                "title",
                "published",
                "readings",
                "calendar",
                "schedule",
                "screens",
                "selection",
                "weighting",
                "maintenance");
        MaintenanceRule maintenance = maintenance(json.get("maintenance"));
        return new Methodology(
                json.get("id").text(),
                json.get("title").text(),
                json.optional("published")
                        .map(RuleBookReader::publication)
                        .orElse(new Methodology.Publication("", "", Map.of(), null, Double.NaN)),
                json.items("readings").stream().map(RuleBookReader::reading).toList(),
                json.optional("calendar")
                        .map(word -> word.word(TradingCalendar.Kind.class))
                        .orElse(TradingCalendar.Kind.NASDAQ),
                json.optional("schedule").map(RuleBookReader::schedule).orElse(Schedule.NONE),
                ScreenReader.screens(json.items("screens"), maintenance.addsDaily()),
                selection(json.get("selection")),
                weighting(json.get("weighting")),
                maintenance,
                source);
    }

    private static Methodology.Publication publication(JsonValue json) {
        json.allow("publisher", "edition", "symbols", "base_date", "base_value");
        Map<String, String> symbols = new LinkedHashMap<>();
        json.optional("symbols")
                .ifPresent(object -> object.keys()
                        .forEach(version ->
                                symbols.put(version, object.get(version).text())));
        return new Methodology.Publication(
                json.optional("publisher").map(JsonValue::text).orElse(""),
                json.optional("edition").map(JsonValue::text).orElse(""),
                Collections.unmodifiableMap(symbols),
                json.optional("base_date").map(JsonValue::date).orElse(null),
                json.optional("base_value").map(JsonValue::positive).orElse(Double.NaN));
    }

    private static Methodology.Reading reading(JsonValue json) {
        json.allow("setting", "text");
        return new Methodology.Reading(
                json.get("setting").text(), json.get("text").text());
    }

    private static Schedule schedule(JsonValue json) {
        json.allow("reconstitution_months", "rebalance_months", "screening_day", "announcement_days");
        Map<Month, ReviewDates.Kind> months = new EnumMap<>(Month.class);
        for (ReviewDates.Kind kind : List.of(ReviewDates.Kind.RECONSTITUTION, ReviewDates.Kind.REBALANCE)) {
            for (JsonValue month : json.items(Words.id(kind) + "_months")) {
                if (months.put(Month.of(month.whole(1, 12)), kind) != null) {
                    throw month.fault("This month is named twice. A reconstitution rebalances too, so name it once.");
                }
            }
        }
        return new Schedule(
                Collections.unmodifiableMap(months),
                json.optional("screening_day")
                        .map(day -> OptionalInt.of(day.whole(1, 31)))
                        .orElse(OptionalInt.empty()),
                json.get("announcement_days").whole(0, 10));
    }

    private static SelectionRule selection(JsonValue json) {
        if (json.get("type").word(List.of("all", "ranked")).equals("all")) {
            json.allow("type");
            return new SelectionRule.All();
        }
        json.allow("type", "count", "by", "first", "incumbents_stay", "group_limit");
        return new SelectionRule.Ranked(
                json.get("count").whole(1, MOST_NAMES),
                ScreenReader.measure(json.get("by")),
                json.get("first").word(List.of("highest", "lowest")).equals("highest"),
                json.flag("incumbents_stay"),
                json.optional("group_limit").map(RuleBookReader::groupLimit).orElse(null));
    }

    private static SelectionRule.GroupLimit groupLimit(JsonValue json) {
        json.allow("column", "share_of_names");
        return new SelectionRule.GroupLimit(
                json.get("column").text(), json.get("share_of_names").fraction());
    }

    private static WeightingRule weighting(JsonValue json) {
        json.allow("scheme", "strike", "caps");
        return new WeightingRule(
                json.get("scheme").word(WeightingRule.Scheme.class),
                json.optional("strike")
                        .map(strike -> strike.word(WeightingRule.Strike.class))
                        .orElse(WeightingRule.Strike.REFERENCE_CLOSE),
                json.items("caps").stream().map(RuleBookReader::cap).toList());
    }

    private static WeightingRule.TwoStageCap cap(JsonValue json) {
        json.get("type").word(List.of("two_stage"));
        json.allow("type", "first", "second", "largest_kept", "trigger");
        return new WeightingRule.TwoStageCap(
                json.get("first").fraction(),
                json.get("second").fraction(),
                json.get("largest_kept").whole(0, MOST_NAMES),
                json.optional("trigger").map(RuleBookReader::trigger).orElse(null));
    }

    private static WeightingRule.Trigger trigger(JsonValue json) {
        json.allow("largest_above", "those_above", "sum_above", "needs");
        return new WeightingRule.Trigger(
                json.get("largest_above").fraction(),
                json.get("those_above").fraction(),
                json.get("sum_above").fraction(),
                json.get("needs").word(List.of("either", "both")).equals("both"));
    }

    private static MaintenanceRule maintenance(JsonValue json) {
        json.allow("method", "share_policy", "adds_daily");
        return new MaintenanceRule(
                json.get("method").word(MaintenanceRule.Method.class),
                json.optional("share_policy").map(RuleBookReader::sharePolicy).orElse(null),
                json.flag("adds_daily"));
    }

    private static MaintenanceRule.SharePolicy sharePolicy(JsonValue json) {
        json.allow("at_least", "above");
        Comparison comparison = ScreenReader.comparison(json);
        return new MaintenanceRule.SharePolicy(
                comparison, json.get(Words.id(comparison)).fraction());
    }
}
