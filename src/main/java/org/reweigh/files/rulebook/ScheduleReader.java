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
import org.reweigh.core.rules.DateRule;
import org.reweigh.core.rules.DateRule.Role;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.Schedule;
import org.reweigh.core.text.Words;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book's schedule. */
final class ScheduleReader {
    private static final Map<String, DateRule.Anchor> DAYS = days();

    private ScheduleReader() {}

    private static Map<String, DateRule.Anchor> days() {
        Map<String, DateRule.Anchor> days = new LinkedHashMap<>();
        Stream.of(DateRule.MonthEnd.values()).forEach(end -> days.put(Words.id(end), end));
        Stream.of(Role.values()).forEach(role -> days.put(Words.id(role), role));
        Map.of("first", 1, "second", 2, "third", 3, "fourth", 4, "last", -1)
                .forEach((word, nth) -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
                        .forEach(day -> days.put(word + "_" + Words.id(day), new DateRule.Weekday(nth, day))));
        return days;
    }

    static Schedule read(JsonValue json) {
        json.allow(
                "reconstitution_months",
                "rebalance_months",
                "screening_date",
                "reference_date",
                "announcement_date",
                "effective_date");
        Map<Month, ReviewDates.Kind> months = new EnumMap<>(Month.class);
        for (ReviewDates.Kind kind : List.of(ReviewDates.Kind.RECONSTITUTION, ReviewDates.Kind.REBALANCE)) {
            for (JsonValue month : json.items(Words.id(kind) + "_months")) {
                if (months.put(Month.of(month.whole(1, 12)), kind) != null) {
                    throw month.fault("This month is named twice. A reconstitution rebalances too, so name it once.");
                }
            }
        }
        if (months.isEmpty()) {
            throw json.fault("It names no month. Give reconstitution_months, or leave the schedule out.");
        }
        Map<Role, DateRule> dates = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            json.optional(Words.id(role)).ifPresent(date -> dates.put(role, date(date, role)));
        }
        Schedule schedule =
                new Schedule(Collections.unmodifiableMap(months), Collections.unmodifiableMap(dates), json.location());
        dates.keySet().forEach(role -> checkNoCircle(schedule, role, json));
        return schedule;
    }

    private static DateRule date(JsonValue json, Role role) {
        json.allow("day", "month_offset", "calendar_day_offset", "if_closed", "trading_day_offset");
        DateRule.Anchor anchor = anchor(json.get("day"));
        if (anchor instanceof Role && json.optional("month_offset").isPresent()) {
            throw json.get("month_offset")
                    .fault("A date that is counted from another has no month of its own. Remove this key.");
        }
        int tradingDays = offset(json, "trading_day_offset", 60);
        DateRule.Roll usual = role == Role.EFFECTIVE_DATE ? DateRule.Roll.NEXT : DateRule.Roll.PREVIOUS;
        return new DateRule(
                anchor,
                offset(json, "month_offset", 6),
                offset(json, "calendar_day_offset", 31),
                json.optional("if_closed")
                        .map(roll -> roll.word(DateRule.Roll.class))
                        .orElse(tradingDays == 0 ? usual : null),
                tradingDays);
    }

    private static DateRule.Anchor anchor(JsonValue day) {
        if (!day.isText()) {
            return new DateRule.DayOfMonth(day.whole(1, 31));
        }
        DateRule.Anchor anchor = DAYS.get(day.text());
        if (anchor == null) {
            throw day.fault(
                    "\"" + day.text() + "\" isn't known here. "
                            + Words.nearest(day.text(), DAYS.keySet())
                                    .map(near -> "Did you mean " + near + "?")
                                    .orElse(
                                            "Use a number from 1 to 31, or a word such as last_trading_day, third_friday or effective_date."));
        }
        return anchor;
    }

    private static int offset(JsonValue json, String key, int most) {
        return json.optional(key).map(offset -> offset.whole(-most, most)).orElse(0);
    }

    private static void checkNoCircle(Schedule schedule, Role first, JsonValue json) {
        Set<Role> seen = EnumSet.noneOf(Role.class);
        for (DateRule.Anchor anchor = first;
                anchor instanceof Role role;
                anchor = schedule.rule(role).anchor()) {
            if (!seen.add(role)) {
                throw json.get(Words.id(first))
                        .get("day")
                        .fault(
                                "The dates are counted from each other in a circle. Tie one of them to a day of the month.");
            }
        }
    }
}
