package org.reweigh.files.workspace.universe;

import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.EnumSpellings;

/** The alternative spellings of security types, specializations and exchanges. */
final class UniverseSpellings {
    enum Specialization {
        INTERNATIONAL,
        CREDIT_CARD
    }

    static final EnumSpellings<SecurityType> SECURITY_TYPES = EnumSpellings.optional(SecurityType.class)
            .also(
                    SecurityType.COMMON,
                    "common stock",
                    "common shares",
                    "common share",
                    "common equity",
                    "cs",
                    "domestic common stock")
            .also(SecurityType.ORDINARY, "ordinary shares", "ordinary share")
            .also(
                    SecurityType.ADR,
                    "ads",
                    "adrc",
                    "adr common stock",
                    "american depository shares",
                    "american depositary receipt",
                    "american depository receipt",
                    "american depositary shares",
                    "depositary receipt")
            .also(SecurityType.REIT, "real estate investment trust")
            .also(SecurityType.BENEFICIAL_INTEREST, "shares of beneficial interest", "sbi")
            .also(SecurityType.LIMITED_PARTNERSHIP, "lp", "mlp", "limited partnership interest")
            .also(SecurityType.TRACKING, "tracking stock")
            .also(SecurityType.PREFERRED, "pfd", "preferred stock", "preferred shares", "preference shares")
            .also(SecurityType.ETF, "exchange traded fund")
            .also(SecurityType.CLOSED_END_FUND, "cef")
            .also(SecurityType.CONVERTIBLE, "convertible debenture")
            .also(SecurityType.WARRANT, "warrants")
            .also(SecurityType.RIGHT, "rights")
            .also(SecurityType.UNIT, "units");

    static final EnumSpellings<Specialization> SPECIALIZATIONS =
            EnumSpellings.optional(Specialization.class).also(Specialization.CREDIT_CARD, "credit cards");

    private static final Set<String> LISTED = Set.of("", "NASDAQ", "NYSE", "NYSE American", "CBOE");
    private static final Pattern NASDAQ_TIER =
            Pattern.compile("nasdaq(gs|gm|cm|ngs|nms|stock|global|select|capital|national|market|mkt|llc|allmarkets)+");
    private static final Pattern OTHER_EXCHANGE = Pattern.compile(
            "(otc|pink|nysearca|nysetexas|nasdaq(omx|stockholm|helsinki|copenhagen)|euronext).*|arca|arcx|pcx|pnk|iex|lse|xlon|tsxv?|xtse|xetra|asx|other");

    private UniverseSpellings() {}

    /** The clean name of an exchange; one that isn't known stays as it is. */
    static String exchange(String text) {
        String key = CellText.matchKey(text);
        return switch (key) {
            case "nasdaq", "xnas", "xngs", "xnms", "xncm", "nms", "ngs", "ngm", "ncm", "nas", "nsdq", "nasd" ->
                "NASDAQ";
            case "nyse", "xnys", "nyq", "nys", "newyork", "newyorkstockexchange", "newyorkstockexchangeinc" -> "NYSE";
            case "nyseamerican",
                    "nyseamericanllc",
                    "nyseam",
                    "amex",
                    "ase",
                    "nysemkt",
                    "nysemktllc",
                    "nyseamex",
                    "xase",
                    "americanstockexchange" -> "NYSE American";
            case "cboe", "cboebzx", "cboeus", "cboebzxexchange", "cboebzxformerlyknownasbats", "bzx", "bats", "bts" ->
                "CBOE";
            default -> key.startsWith("nasdaq") && NASDAQ_TIER.matcher(key).matches() ? "NASDAQ" : text;
        };
    }

    /** Whether an exchange's name is one that the built-in rule books list, or a well-known other. */
    static boolean isKnownExchange(String clean) {
        return LISTED.contains(clean)
                || OTHER_EXCHANGE.matcher(CellText.matchKey(clean)).matches();
    }
}
