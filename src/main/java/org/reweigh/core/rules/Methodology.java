package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;

/**
 * A rule book.
 *
 * @param source the JSON text that it was read from
 */
public record Methodology(
        String id,
        String title,
        Publication publication,
        List<Reading> readings,
        TradingCalendar.Kind calendar,
        Schedule schedule,
        List<Screen> screens,
        SelectionRule selection,
        WeightingRule weighting,
        MaintenanceRule maintenance,
        String source) {

    /**
     * What the publisher states about the index. None of it enters the calculation; what it doesn't state is empty.
     *
     * @param symbols ticker symbols, by version of the index
     */
    public record Publication(
            String publisher,
            String edition,
            Map<String, String> symbols,
            @Nullable LocalDate baseDate,
            double baseValue) {}

    /** An interpretation of something that the published text leaves open, and the setting that holds it. */
    public record Reading(String setting, String text) {}
}
