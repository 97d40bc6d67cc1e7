package org.reweigh.core.intraday;

import java.time.LocalTime;

/** A price that a security traded at, or was given, during a day. The time is New York's. */
public record IntradayTrade(LocalTime time, String symbol, double price, Kind kind) {
    private static final LocalTime LAST_CORRECTION = LocalTime.of(17, 15);

    /** The kind of price, which decides the hours in which it is accepted. */
    public enum Kind {
        TRADE,
        /** The official closing price. */
        CLOSE,
        CORRECTION
    }

    boolean isEarly() {
        return kind == Kind.TRADE && time.isBefore(IntradayLevels.OPEN);
    }

    /** Whether it comes too late, on a day when regular trading ends at {@code closingTime}. */
    boolean isLate(LocalTime closingTime) {
        return time.isAfter(kind == Kind.TRADE ? closingTime : LAST_CORRECTION);
    }
}
