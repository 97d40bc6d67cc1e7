package org.reweigh.core.market.universe;

import java.util.Set;

/** The value type of a universe column. Columns that aren't listed here are text. */
public enum UniverseColumnType {
    TEXT,
    YES_NO,
    DATE,
    COUNT,
    DOLLARS,
    FRACTION;

    public static final String SHARES = "shares_outstanding";

    /** The screener's count, while {@link #SHARES_NOTE} says why it isn't used as it stands. */
    public static final String REPORTED_SHARES = "screener_shares";

    public static final String SHARES_NOTE = "screener_shares_note";
    public static final String FREE_FLOAT = "free_float";
    public static final String SECURITY_TYPE = "security_type";
    public static final String INDUSTRY = "industry";

    /** Yes or no. It is kept as text and parsed when a screen reads it, since workspaces may have their own column of this name. */
    public static final String DEAL_ANNOUNCED = "deal_announced";

    private static final Set<String> EMPTY_MEANS_NONE = Set.of(
            "dual_listed_since",
            "asset_rank",
            "specialization",
            "aba_bank",
            "pending_deal",
            DEAL_ANNOUNCED,
            "bankrupt",
            "audit_withdrawn");

    public static UniverseColumnType of(String column) {
        return switch (column) {
            case "aba_bank",
                    "regional_bank",
                    "options",
                    "in_abaq",
                    "in_nqusb",
                    "pending_deal",
                    "bankrupt",
                    "audit_withdrawn",
                    "member" -> YES_NO;
            case "listed_on", "dual_listed_since" -> DATE;
            case SHARES, REPORTED_SHARES, "asset_rank" -> COUNT;
            case "cash", "long_term_debt" -> DOLLARS;
            case FREE_FLOAT, "return_on_equity" -> FRACTION;
            default -> TEXT;
        };
    }

    /** Whether an empty cell says "none" rather than "unknown", so that a screen can run without the column. */
    public static boolean emptyMeansNone(String column) {
        return EMPTY_MEANS_NONE.contains(column);
    }
}
