package org.reweigh.core.market.universe;

/** The values of {@code security_type}. */
public enum SecurityType {
    COMMON,
    ORDINARY,
    ADR,
    REIT,
    BENEFICIAL_INTEREST,
    LIMITED_PARTNERSHIP,
    TRACKING,
    PREFERRED,
    ETF,
    CLOSED_END_FUND,
    CONVERTIBLE,
    WARRANT,
    RIGHT,
    UNIT,
    OTHER
}
