package org.reweigh.core.index;

import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.universe.UniverseColumnType;

/** Where a user can get each column that a rule book may read. */
final class ColumnSourceHints {
    private ColumnSourceHints() {}

    /** One sentence. */
    static String of(String column) {
        return switch (column) {
            case UniverseColumnType.SHARES ->
                "The Nasdaq stock screener gives it as market cap over last sale, and each 10-Q and 10-K states it.";
            case UniverseColumnType.SECURITY_TYPE ->
                "The Nasdaq stock screener and the Nasdaq Trader symbol directory both give it.";
            case "exchange" ->
                "The Nasdaq Trader symbol directory gives it; or name the exchange when you import its screener.";
            case MarketTables.VOLUME ->
                "The Nasdaq stock screener and the histories of nasdaq.com, Yahoo and Stooq give it.";
            case UniverseColumnType.FREE_FLOAT ->
                "A market data terminal has it; a 10-K states the value that non-affiliates hold.";
            case "cash", "long_term_debt", "return_on_equity" ->
                "It comes from each company's 10-K or 10-Q, or from a market data terminal.";
            case UniverseColumnType.INDUSTRY ->
                "Market data terminals carry these ICB industries; the Nasdaq stock screener's sectors have other names,"
                        + " so define it from them (Financials for Finance) rather than read them as they are.";
            case "icb_code" ->
                "The ICB classification is licensed by FTSE Russell, and market data terminals carry it.";
            case "listed_on" ->
                "A market data terminal has it; the first day of a full price history is a fair stand-in.";
            case "options" -> "The Options Clearing Corporation and Cboe list the stocks that have options.";
            case "asset_rank", "specialization", "aba_bank" ->
                "It comes from the FDIC's data on each bank, such as its BankFind Suite.";
            case "in_abaq", "in_nqusb" -> "The parent index's list of members comes from Nasdaq, its publisher.";
            case "regional_bank" ->
                "It is the index committee's judgment; the holdings of a fund that tracks the index show past ones.";
            case "pending_deal",
                    UniverseColumnType.DEAL_ANNOUNCED,
                    "bankrupt",
                    "audit_withdrawn",
                    "dual_listed_since" -> "It comes from each company's filings with the SEC.";
            default -> "It comes from your own records.";
        };
    }
}
