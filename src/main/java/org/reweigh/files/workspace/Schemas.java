package org.reweigh.files.workspace;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Schema;

/** The columns of each table, with the names that they usually go by. */
public final class Schemas {
    public static final Column SYMBOL =
            Column.text("symbol", "ticker", "ticker symbol", "stock symbol", "trading symbol", "sym", "tic");
    private static final Column DATE = Column.date(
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
    private static final Column INDEX = Column.text("index", "index id", "index symbol");

    /** The names of a close that a vendor has restated for later actions. */
    static final List<String> ADJUSTED =
            List.of("adj close", "adjusted close", "adj close price", "close adj", "adjusted price");

    private static final Column CLOSE = new Column(
            "close",
            Column.Kind.NUMBER,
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
                                    "price"),
                            ADJUSTED.stream())
                    .toList(),
            List.of());

    public static final Schema PRICES = Schema.of(
            "prices",
            List.of("date", "symbol", "close"),
            DATE,
            SYMBOL,
            CLOSE,
            Column.number("volume", "px volume", "share volume", "shares traded", "trading volume")
                    .loosely("vol"));

    public static final Schema CORRECTIONS = Schema.of(
            "corrections",
            List.of("date", "symbol", "close"),
            DATE,
            SYMBOL,
            CLOSE,
            Column.text("reason"),
            Column.text("by"));

    public static final Schema HOLIDAYS =
            Schema.of("holidays", List.of("date"), Column.date("date", "holiday date", "dates", "day", "holiday"));

    public static final Schema ACTIONS = Schema.of(
            "actions",
            List.of("ex_date", "symbol", "type"),
            Column.date("ex_date", "ex dividend date", "ex div date", "ex/eff date", "effective date", "date"),
            SYMBOL,
            Column.text("type", "action type", "action", "event type", "event", "corporate action"),
            Column.fraction("ratio", "split ratio"),
            Column.number("amount", "cash amount", "dividend amount", "amount per share", "dividend"),
            Column.number("price").loosely("subscription price"),
            Column.number("shares", "shares outstanding", "shares out"),
            Column.text("other_symbol", "other ticker", "new symbol", "new ticker")
                    .loosely("acquirer"));

    public static final Schema UNIVERSE = Schema.of(
            "universe",
            List.of("symbol"),
            SYMBOL,
            Column.date("as_of").loosely("as of date", "effective date"),
            Column.text("name").loosely("security name", "company name", "company"),
            Column.text("issuer"),
            Column.text("security_type", "issue type").loosely("type"),
            Column.text("exchange", "listing exchange", "primary exchange"),
            Column.number(
                            "shares_outstanding",
                            "shares out",
                            "outstanding shares",
                            "total shares outstanding",
                            "shs out")
                    .loosely("shares", "tso"),
            Column.fraction("free_float", "float factor").loosely("float"),
            Column.fraction("return_on_equity", "roe"),
            Column.number("cash"),
            Column.number("long_term_debt", "lt debt"),
            Column.date("listed_on", "listing date", "ipo date", "first trade date"),
            Column.text("industry", "icb industry"),
            Column.text("icb_code", "icb subsector code"),
            Column.date("dual_listed_since"),
            Column.number("asset_rank"),
            Column.text("specialization"),
            Column.text("aba_bank"),
            Column.text("regional_bank"),
            Column.text("options"),
            Column.text("in_abaq"),
            Column.text("in_nqusb"),
            Column.text("pending_deal"),
            Column.text("bankrupt"),
            Column.text("audit_withdrawn"),
            Column.text("member"));

    public static final Schema CONSTITUENTS = Schema.of(
            "constituents",
            List.of("symbol", "index"),
            SYMBOL,
            INDEX,
            Column.number("index_shares").loosely("shares"),
            Column.fraction("weight").loosely("index weight", "weighting"));

    static final Schema DECISIONS = Schema.of(
            "decisions",
            List.of("symbol", "index", "review", "decision"),
            SYMBOL,
            INDEX,
            Column.text("review"),
            Column.text("decision"),
            Column.text("reason"),
            Column.text("by"));

    private Schemas() {}
}
