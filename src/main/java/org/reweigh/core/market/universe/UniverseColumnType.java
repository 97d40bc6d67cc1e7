package org.reweigh.core.market.universe;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.core.text.EnglishText;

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

    private static final Pattern NAME = Pattern.compile("\\b[a-z]+(_[a-z]+)+\\b(?!\\.csv)");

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

    /** A column's name in plain words. */
    public static String label(String column) {
        return switch (column) {
            case REPORTED_SHARES -> "Screener's count";
            case SHARES_NOTE -> "Note on that count";
            case "in_abaq" -> "In ABAQ (parent index)";
            case "in_nqusb" -> "In NQUSB (parent index)";
            case "aba_bank" -> "ABA bank";
            case "icb_code" -> "ICB code";
            case "ipo_year" -> "IPO year";
            case "long_term_debt" -> "Long-term debt";
            case DEAL_ANNOUNCED -> "Announced deal";
            case "cusip", "isin", "sedol", "cik" -> column.toUpperCase(Locale.ROOT);
            default -> EnglishText.capitalized(column.replace('_', ' '));
        };
    }

    /** A sentence with the standard columns' names in plain words. */
    public static String withLabels(String sentence) {
        return NAME.matcher(sentence)
                .replaceAll(name -> of(name.group()) != TEXT
                                || emptyMeansNone(name.group())
                                || Set.of(SECURITY_TYPE, DEAL_ANNOUNCED, "icb_code", "nasdaq_industry", "nasdaq_sector")
                                        .contains(name.group())
                        ? "“" + label(name.group()) + "”"
                        : name.group());
    }
}
