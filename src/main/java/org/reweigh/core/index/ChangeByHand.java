package org.reweigh.core.index;

import java.time.LocalDate;
import org.reweigh.core.problem.FileLocation;

/** A row of {@code changes.csv}: a security that the committee removes or adds between reviews, at the open of a date. */
public record ChangeByHand(LocalDate date, String symbol, Kind kind, String reason, String by, FileLocation location) {
    /** Which way it goes. */
    public enum Kind {
        REMOVE,
        ADD
    }

    /** {@code The removal of AAA on 2025-06-09} */
    public String describe() {
        return (kind == Kind.REMOVE ? "The removal of " : "The addition of ") + symbol + " on " + date;
    }
}
