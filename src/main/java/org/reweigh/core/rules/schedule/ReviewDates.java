package org.reweigh.core.rules.schedule;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Optional;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;

/**
 * The dates of one review, as trading day numbers.
 *
 * @param name such as {@code 2026-12}
 * @param effectiveDay the day at whose open it takes effect
 */
public record ReviewDates(
        String name, Kind kind, int screeningDay, int referenceDay, int announcementDay, int effectiveDay) {

    /** A rebalance reweights the incumbents; a reconstitution also chooses them anew. */
    public enum Kind {
        RECONSTITUTION,
        REBALANCE,
        /** A preview of the next open, for a rule book that schedules no reviews. */
        NEXT_OPEN
    }

    /** The reconstitution that gives an index its first constituents. */
    public static ReviewDates base(int day) {
        return new ReviewDates("base", Kind.RECONSTITUTION, day, day, day, day);
    }

    public static ReviewDates nextOpen(int close) {
        return new ReviewDates("next-open", Kind.NEXT_OPEN, close, close, close, close + 1);
    }

    /** The same review with its screening and reference days moved back to the as-of close, if they are later. */
    public ReviewDates limitedTo(int asOf) {
        return new ReviewDates(
                name, kind, Math.min(screeningDay, asOf), Math.min(referenceDay, asOf), announcementDay, effectiveDay);
    }

    /** The month in its name, if it has one. */
    public Optional<Month> month() {
        return name.matches("\\d{4}-\\d\\d.*")
                ? Optional.of(Month.of(Integer.parseInt(name.substring(5, 7))))
                : Optional.empty();
    }

    public ReviewDates withName(String other) {
        return new ReviewDates(other, kind, screeningDay, referenceDay, announcementDay, effectiveDay);
    }

    /** {@code June 2025 reconstitution}, or for one that is named by its effective date {@code 27 May 2025 rebalance} */
    public String title() {
        if (kind == Kind.NEXT_OPEN) {
            return "Next open";
        }
        if (name.length() == "YYYY-MM-DD".length()) {
            return DateFormats.longDate(LocalDate.parse(name)) + " " + EnglishText.id(kind);
        }
        return referenceDay == effectiveDay
                ? "first selection"
                : DateFormats.longMonth(YearMonth.parse(name)) + " " + EnglishText.id(kind);
    }
}
