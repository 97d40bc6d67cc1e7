package org.reweigh.core.intraday;

import java.time.LocalTime;

/** A price that a security traded at, or was given, during a day. The time is New York's. */
public record IntradayTrade(LocalTime time, String symbol, double price, Kind kind) {
    /** The kind of price, which decides the hours in which it is accepted. */
    public enum Kind {
        TRADE(LocalTime.of(9, 30), LocalTime.of(16, 0)),
        /** The official closing price. */
        CLOSE(LocalTime.MIN, LocalTime.of(17, 15)),
        CORRECTION(LocalTime.MIN, LocalTime.of(17, 15));

        private final LocalTime first;
        private final LocalTime last;

        Kind(LocalTime first, LocalTime last) {
            this.first = first;
            this.last = last;
        }
    }

    boolean isEarly() {
        return time.isBefore(kind.first);
    }

    boolean isLate() {
        return time.isAfter(kind.last);
    }
}
