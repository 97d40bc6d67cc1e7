package org.reweigh.files.rulebook;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.core.rules.schedule.ReviewDateRule;
import org.reweigh.core.rules.schedule.ReviewDateRule.DateKind;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.schedule.ReviewSchedule;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book's schedule. */
final class ScheduleReader {
    private static final Map<String, ReviewDateRule.Anchor> DAYS = days();

    private ScheduleReader() {}

    private static Map<String, ReviewDateRule.Anchor> days() {
        Map<String, ReviewDateRule.Anchor> days = new LinkedHashMap<>();
        Stream.of(ReviewDateRule.MonthEnd.values()).forEach(end -> days.put(EnglishText.id(end), end));
        Stream.of(DateKind.values()).forEach(role -> days.put(EnglishText.id(role), role));
        Map.of("first", 1, "second", 2, "third", 3, "fourth", 4, "last", -1)
                .forEach((word, nth) -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
                        .forEach(day ->
                                days.put(word + "_" + EnglishText.id(day), new ReviewDateRule.Weekday(nth, day))));
        return days;
    }

    static ReviewSchedule read(JsonValue json) {
        json.allowOnly(
                "reconstitution_months",
                "rebalance_months",
                "screening_date",
                "reconstitution_screening_date",
                "reference_date",
                "announcement_date",
                "effective_date");
        Map<Month, ReviewDates.Kind> months = new EnumMap<>(Month.class);
        for (ReviewDates.Kind kind : List.of(ReviewDates.Kind.RECONSTITUTION, ReviewDates.Kind.REBALANCE)) {
            for (JsonValue month : json.items(EnglishText.id(kind) + "_months")) {
                if (months.put(Month.of(month.wholeNumber(1, 12)), kind) != null) {
                    throw month.error("This month is named twice. A reconstitution rebalances too, so name it once.");
                }
            }
        }
        if (months.isEmpty()) {
            throw json.error("It names no month. Give reconstitution_months, or leave the schedule out.");
        }
        Map<DateKind, ReviewDateRule> dates = new EnumMap<>(DateKind.class);
        for (DateKind role : DateKind.values()) {
            json.optional(EnglishText.id(role)).ifPresent(date -> dates.put(role, date(date, role)));
        }
        ReviewSchedule schedule = new ReviewSchedule(
                Collections.unmodifiableMap(months),
                Collections.unmodifiableMap(dates),
                json.optional("reconstitution_screening_date").map(ScheduleReader::ownScreening),
                json.location());
        dates.keySet().forEach(role -> checkNoCircle(schedule, role, json));
        return schedule;
    }

    private static ReviewDateRule ownScreening(JsonValue json) {
        ReviewDateRule rule = date(json, DateKind.SCREENING_DATE);
        if (rule.anchor() instanceof DateKind) {
            throw json.get("day").error("This date can't be counted from another. Tie it to a day of the month.");
        }
        return rule;
    }

    private static ReviewDateRule date(JsonValue json, DateKind role) {
        json.allowOnly("day", "month_offset", "calendar_day_offset", "if_closed", "trading_day_offset");
        ReviewDateRule.Anchor anchor = anchor(json.get("day"));
        if (anchor instanceof DateKind && json.optional("month_offset").isPresent()) {
            throw json.get("month_offset")
                    .error("A date that is counted from another has no month of its own. Remove this key.");
        }
        int tradingDays = offset(json, "trading_day_offset", 60);
        ReviewDateRule.Roll usual =
                role == DateKind.EFFECTIVE_DATE ? ReviewDateRule.Roll.NEXT : ReviewDateRule.Roll.PREVIOUS;
        return new ReviewDateRule(
                anchor,
                offset(json, "month_offset", 6),
                offset(json, "calendar_day_offset", 31),
                json.optional("if_closed")
                        .map(roll -> roll.word(ReviewDateRule.Roll.class))
                        .orElse(tradingDays == 0 ? usual : null),
                tradingDays);
    }

    private static ReviewDateRule.Anchor anchor(JsonValue day) {
        if (!day.isText()) {
            return new ReviewDateRule.DayOfMonth(day.wholeNumber(1, 31));
        }
        ReviewDateRule.Anchor anchor = DAYS.get(day.text());
        if (anchor == null) {
            throw day.error(
                    "\"" + day.text() + "\" isn't known here. "
                            + SpellingSuggestions.nearest(day.text(), DAYS.keySet())
                                    .map(near -> "Did you mean " + near + "?")
                                    .orElse(
                                            "Use a number from 1 to 31, or a word such as last_trading_day, third_friday or effective_date."));
        }
        return anchor;
    }

    private static int offset(JsonValue json, String key, int most) {
        return json.optional(key).map(offset -> offset.wholeNumber(-most, most)).orElse(0);
    }

    private static void checkNoCircle(ReviewSchedule schedule, DateKind first, JsonValue json) {
        Set<DateKind> seen = EnumSet.noneOf(DateKind.class);
        for (ReviewDateRule.Anchor anchor = first;
                anchor instanceof DateKind role;
                anchor = schedule.rule(role).anchor()) {
            if (!seen.add(role)) {
                throw json.get(EnglishText.id(first))
                        .get("day")
                        .error(
                                "The dates are counted from each other in a circle. Tie one of them to a day of the month.");
            }
        }
    }
}
