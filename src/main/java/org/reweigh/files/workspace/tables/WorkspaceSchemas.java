package org.reweigh.files.workspace.tables;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableSchema;

/** The columns of each table, with the names that they usually go by. */
public final class WorkspaceSchemas {
    public static final KnownColumn SYMBOL = KnownColumn.text(
                    "symbol", "ticker", "ticker symbol", "stock symbol", "trading symbol", "sym", "tic")
            .withLooseAliases("permno");
    private static final KnownColumn DATE = KnownColumn.date(
            "date",
            "trade date",
            "trading date",
            "price date",
            "pricing date",
            "dates",
            "datetime",
            "timestamp",
            "as of",
            "as of date",
            "day");
    private static final KnownColumn INDEX = KnownColumn.text("index", "index id", "index symbol");

    /** The usual headers of a vendor's adjusted close. */
    public static final List<String> ADJUSTED =
            List.of("adj close", "adjusted close", "adj close price", "close adj", "adjusted price");

    private static final KnownColumn CLOSE = new KnownColumn(
            "close",
            KnownColumn.Kind.NUMBER,
            Stream.concat(
                            Stream.of(
                                    "close/last",
                                    "close price",
                                    "closing price",
                                    "last sale",
                                    "last sale price",
                                    "last price",
                                    "px last",
                                    "last",
                                    "price",
                                    "prc"),
                            ADJUSTED.stream())
                    .toList(),
            List.of());

    public static final TableSchema PRICES = TableSchema.of(
            "prices",
            List.of("date", "symbol", "close"),
            DATE,
            SYMBOL,
            CLOSE,
            KnownColumn.number(
                            "volume",
                            "px volume",
                            "share volume",
                            "shares traded",
                            "trading volume",
                            "cvol",
                            "total volume")
                    .withLooseAliases("vol"));

    public static final TableSchema CORRECTIONS = TableSchema.of(
            "corrections",
            List.of("date", "symbol", "close"),
            DATE,
            SYMBOL,
            CLOSE,
            KnownColumn.text("reason"),
            KnownColumn.text("by"));

    public static final TableSchema HOLIDAYS = TableSchema.of(
            "holidays", List.of("date"), KnownColumn.date("date", "holiday date", "dates", "day", "holiday"));

    public static final TableSchema ACTIONS = TableSchema.of(
            "actions",
            List.of("ex_date", "symbol", "type"),
            KnownColumn.date("ex_date", "ex dividend date", "ex div date", "ex/eff date", "effective date", "date"),
            SYMBOL,
            KnownColumn.text("type", "action type", "action", "event type", "event", "corporate action"),
            KnownColumn.fraction("ratio", "split ratio", "stock splits", "split factor"),
            KnownColumn.number("amount", "cash amount", "dividend amount", "amount per share", "dividend", "dividends"),
            KnownColumn.number("price").withLooseAliases("subscription price"),
            KnownColumn.number("shares", "shares outstanding", "shares out"),
            KnownColumn.text("other_symbol", "other ticker", "new symbol", "new ticker", "contra ticker")
                    .withLooseAliases("acquirer"),
            KnownColumn.fraction("value"));

    public static final TableSchema UNIVERSE = TableSchema.of(
            "universe",
            List.of("symbol"),
            SYMBOL,
            KnownColumn.date("as_of").withLooseAliases("as of date", "effective date"),
            KnownColumn.text("name").withLooseAliases("security name", "company name", "company"),
            KnownColumn.text("issuer"),
            KnownColumn.text("security_type", "issue type").withLooseAliases("type"),
            KnownColumn.text("exchange", "listing exchange", "primary exchange"),
            KnownColumn.number(
                            "shares_outstanding",
                            "shares out",
                            "outstanding shares",
                            "total shares outstanding",
                            "shs out")
                    .withLooseAliases("shares", "tso"),
            KnownColumn.fraction("free_float", "float factor").withLooseAliases("float"),
            KnownColumn.fraction("return_on_equity", "roe"),
            KnownColumn.number("cash"),
            KnownColumn.number("long_term_debt", "lt debt"),
            KnownColumn.date("listed_on", "listing date", "ipo date", "first trade date"),
            KnownColumn.text("industry", "icb industry"),
            KnownColumn.text("icb_code", "icb subsector code"),
            KnownColumn.date("dual_listed_since"),
            KnownColumn.number("asset_rank"),
            KnownColumn.text("specialization"),
            KnownColumn.text("aba_bank"),
            KnownColumn.text("regional_bank"),
            KnownColumn.text("options"),
            KnownColumn.text("in_abaq"),
            KnownColumn.text("in_nqusb"),
            KnownColumn.text("pending_deal"),
            KnownColumn.text(UniverseColumnType.DEAL_ANNOUNCED),
            KnownColumn.text("bankrupt"),
            KnownColumn.text("audit_withdrawn"),
            KnownColumn.text("member"),
            KnownColumn.text("was_top_100"),
            KnownColumn.text("global_shares"),
            KnownColumn.number(UniverseColumnType.REPORTED_SHARES));

    public static final TableSchema CONSTITUENTS = TableSchema.of(
            "constituents",
            List.of("symbol", "index"),
            SYMBOL,
            INDEX,
            KnownColumn.number("index_shares").withLooseAliases("shares"),
            KnownColumn.fraction("weight").withLooseAliases("index weight", "weighting"));

    public static final TableSchema DECISIONS = TableSchema.of(
            "decisions",
            List.of("symbol", "index", "review", "decision"),
            SYMBOL,
            INDEX,
            KnownColumn.text("review"),
            KnownColumn.text("decision"),
            KnownColumn.text("reason"),
            KnownColumn.text("by"));

    public static final TableSchema CHANGES = TableSchema.of(
            "changes",
            List.of("index", "date", "symbol", "change"),
            INDEX,
            KnownColumn.date("date", "effective date"),
            SYMBOL,
            KnownColumn.text("change"),
            KnownColumn.text("reason"),
            KnownColumn.text("by"));

    /** What an import saw in a file that its rows don't show, kept for as long as that file is. */
    public static final TableSchema IMPORT_FINDINGS = TableSchema.of(
            "import-findings",
            List.of("date", "symbol", "check", "message"),
            DATE,
            SYMBOL,
            KnownColumn.text("check"),
            KnownColumn.text("message"));

    private WorkspaceSchemas() {}
}
