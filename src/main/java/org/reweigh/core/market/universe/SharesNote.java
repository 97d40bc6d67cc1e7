package org.reweigh.core.market.universe;

/** Why a screener's share count isn't used as it stands. */
public enum SharesNote {
    /** It jumped with no action to explain it. */
    HELD_BACK,

    /** It is still the count from before a split. */
    BEFORE_SPLIT,

    /** It is the whole company's, and is divided among its classes. */
    SHARED,

    /** It is the whole company's, and the security is a depositary receipt. */
    RECEIPT;

    public boolean is(String cell) {
        return name().equalsIgnoreCase(cell);
    }
}
