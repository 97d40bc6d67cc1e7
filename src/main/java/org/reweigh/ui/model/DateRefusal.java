package org.reweigh.ui.model;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;

/** Says why a date can't be chosen, and which can. */
public final class DateRefusal {
    private DateRefusal() {}

    /** For a field that allows a range of days, or the trading days of one. */
    public static String of(LocalDate refused, Predicate<LocalDate> allowed) {
        if (!TradingCalendar.covers(refused)) {
            return "The calendar runs from 1971 to 2099.";
        }
        Optional<LocalDate> earlier = nearest(refused, -1, allowed);
        Optional<LocalDate> later = nearest(refused, 1, allowed);
        if (earlier.isPresent() && later.isPresent()) {
            return "The market is closed on %s, a %s. The nearest trading days are %s and %s."
                    .formatted(
                            refused,
                            refused.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                            earlier.get(),
                            later.get());
        }
        return earlier.map(last -> refused + " is too late. The last day that can be used here is " + last + ".")
                .or(() -> later.map(
                        first -> refused + " is too early. The first day that can be used here is " + first + "."))
                .orElse("No day can be used here yet.");
    }

    private static Optional<LocalDate> nearest(LocalDate from, int step, Predicate<LocalDate> allowed) {
        return Stream.iterate(from, TradingCalendar::covers, day -> day.plusDays(step))
                .filter(allowed)
                .findFirst();
    }
}
