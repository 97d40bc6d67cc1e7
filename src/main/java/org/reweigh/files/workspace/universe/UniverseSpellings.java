package org.reweigh.files.workspace.universe;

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
            .also(SecurityType.COMMON, "common stock", "common shares", "common share", "common equity")
            .also(SecurityType.ORDINARY, "ordinary shares", "ordinary share")
            .also(
                    SecurityType.ADR,
                    "ads",
                    "american depositary receipt",
                    "american depository receipt",
                    "american depositary shares",
                    "depositary receipt")
            .also(SecurityType.REIT, "real estate investment trust")
            .also(SecurityType.BENEFICIAL_INTEREST, "shares of beneficial interest", "sbi")
            .also(SecurityType.LIMITED_PARTNERSHIP, "lp", "mlp", "limited partnership interest")
            .also(SecurityType.TRACKING, "tracking stock")
            .also(SecurityType.PREFERRED, "preferred stock", "preferred shares", "preference shares")
            .also(SecurityType.ETF, "exchange traded fund")
            .also(SecurityType.CLOSED_END_FUND, "cef")
            .also(SecurityType.CONVERTIBLE, "convertible debenture")
            .also(SecurityType.WARRANT, "warrants")
            .also(SecurityType.RIGHT, "rights")
            .also(SecurityType.UNIT, "units");

    static final EnumSpellings<Specialization> SPECIALIZATIONS =
            EnumSpellings.optional(Specialization.class).also(Specialization.CREDIT_CARD, "credit cards");

    private UniverseSpellings() {}

    /** The clean name of an exchange; one that isn't known stays as it is. */
    static String exchange(String text) {
        return switch (CellText.matchKey(text)) {
            case "nasdaq",
                    "xnas",
                    "nasdaqgs",
                    "nasdaqgm",
                    "nasdaqcm",
                    "nasdaqstockmarket",
                    "nasdaqglobalselect",
                    "nasdaqglobalselectmarket",
                    "nasdaqglobalmarket",
                    "nasdaqcapitalmarket" -> "NASDAQ";
            case "nyse", "xnys", "newyorkstockexchange", "newyorkstockexchangeinc" -> "NYSE";
            case "nyseamerican", "amex", "nysemkt", "nysemktllc", "nyseamex", "xase" -> "NYSE American";
            case "cboe", "cboebzx", "bats" -> "CBOE";
            default -> text;
        };
    }
}
