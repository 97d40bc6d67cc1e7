package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.schedule.ReviewSchedule;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.WeightingRule;

/**
 * The rules of an index: its schedule, screens, selection, weighting and maintenance.
 *
 * @param revision from 1. A built-in rule book gets a new one whenever it is corrected
 * @param source the JSON text that it was read from
 */
public record RuleBook(
        String id,
        int revision,
        String title,
        Publication publication,
        List<Reading> readings,
        TradingCalendar.Kind calendar,
        ReviewSchedule schedule,
        List<Screen> screens,
        SelectionRule selection,
        WeightingRule weighting,
        MaintenanceRule maintenance,
        String source) {

    /**
     * The publisher's facts about the index, for display only. Unstated ones are empty.
     *
     * @param symbols ticker symbols, by version of the index
     * @param caveat a sentence with which every use of the rule book warns; or empty
     */
    public record Publication(
            String publisher,
            String edition,
            Map<String, String> symbols,
            @Nullable LocalDate baseDate,
            double baseValue,
            String caveat) {}

    /** An interpretation of something that the published text leaves open, and the setting that holds it. */
    public record Reading(String setting, String text) {}
}
