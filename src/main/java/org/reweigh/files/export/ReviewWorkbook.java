package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.xlsx.Book;
import org.reweigh.files.export.xlsx.Sheet;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** A review as a workbook in which a reviewer can follow each weight back to index shares and a price, and try another. */
final class ReviewWorkbook {
    static final String POINTS = "+0.0000%;-0.0000%;0.0000%";
    private static final int COVER = 1;
    private static final String SIGNED = "+#,##0;-#,##0;0";

    private final Preview preview;
    private final Review review;
    private final Reasons reasons;
    private final Map<Security, Holding> current = new HashMap<>();
    private final Map<String, Long> symbols;

    private ReviewWorkbook(Preview preview) {
        this.preview = preview;
        this.review = preview.review();
        this.reasons = new Reasons(review);
        preview.current().forEach(holding -> current.put(holding.security(), holding));
        symbols = preview.proForma().rows().stream()
                .collect(Collectors.groupingBy(row -> review.symbol(row.security()), Collectors.counting()));
    }

    static Book of(Preview preview) {
        ReviewWorkbook live = new ReviewWorkbook(preview);
        TraceSheets trace = new TraceSheets(preview, live.reasons);
        List<TableSheet<?>> sheets = new ArrayList<>(List.of(
                new TableSheet<>(ReviewReport.summary(preview).table())
                        .about("What this is, as items for programs to read. Its figures are as exported."),
                live.changes(),
                live.proForma(),
                trace.screening(),
                trace.capping(),
                trace.decisions(),
                trace.watchList()));
        preview.trades().map(live::trades).ifPresent(sheets::add);
        sheets.addAll(List.of(trace.screenValues(), trace.selection()));
        sheets.add(new TableSheet<>(Table.of(
                                "columns",
                                "Columns",
                                sheets.stream().flatMap(TableSheet::captions).toList())
                        .text("sheet", line -> line.get(0))
                        .text("column", line -> line.get(1))
                        .text("meaning", line -> line.get(2)))
                .about("What the columns of the other sheets mean."));
        // A program that reads the first sheet gets the summary; a person who opens the workbook sees the cover.
        List<Sheet> all = new ArrayList<>(sheets);
        all.add(COVER, CoverSheet.of(preview, sheets));
        return new Book(new Particulars(preview).stamp(), all, COVER);
    }

    private TableSheet<?> proForma() {
        Table<Row> table = ReviewReport.proForma(preview.proForma(), reasons)
                .with("difference", Format.WEIGHT, Row::difference)
                .with("market_value", Format.WHOLE, row -> row.indexShares() * row.price())
                .with("current_index_shares", Format.WHOLE, row -> held(row).indexShares())
                .with(
                        "current_market_value",
                        Format.WHOLE,
                        row -> held(row).indexShares() * held(row).price())
                .with("calculated_weight", Format.WEIGHT, Row::weight);
        boolean adjusted = table.rows().stream().anyMatch(row -> !toClose(row).isEmpty());
        return new TableSheet<>(table)
                .about(
                        "Weights now and after the review. Type over a blue price or share count, and market values, weights, totals and trades follow. Screens and caps aren't run again: that takes a scenario in Reweigh."
                                + (adjusted
                                        ? " Prices allow for the next open's corporate actions; a factor in current_market_value takes them back to the close."
                                        : ""))
                .column("change", "What the review does")
                .tinted("add", "delete")
                .column(
                        "target_weight",
                        "As weighted on " + preview.date(review.weighting().day()))
                .column("index_shares", "After the review")
                .input()
                .column("price", "Dollars, at the as-of close")
                .input()
                .column("weight", "Market value / total")
                .live(row -> "{market_value}/{Cover#market_value}")
                .column("current_weight", "In the running index")
                .live(row -> "{current_market_value}/{Cover#current_market_value}")
                .column("difference", "Weight less current")
                .format(POINTS)
                .live(row -> "{weight}-{current_weight}")
                .column("market_value", "Index shares × price")
                .live(row -> "{index_shares}*{price}")
                .column("current_index_shares", "Before the review")
                .input()
                .column("current_market_value", "Current index shares × price")
                .live(row -> "{current_index_shares}*{price}" + toClose(row))
                .column("calculated_weight", "Reweigh's own, to check against")
                .column("reason", "Why it is added or deleted");
    }

    private TableSheet<?> changes() {
        List<Row> rows = Stream.of(ProForma.Move.ADD, ProForma.Move.DELETE)
                .flatMap(move -> preview.changes(move).stream())
                .toList();
        Table<Row> table = Table.of("changes", "Changes", rows)
                .text("symbol", row -> review.symbol(row.security()))
                .text("name", row -> review.name(row.security()))
                .text("change", row -> Words.id(row.move()))
                .with("current_weight", Format.WEIGHT, Row::currentWeight)
                .with("weight", Format.WEIGHT, Row::weight)
                .with("difference", Format.WEIGHT, Row::difference)
                .text("reason", row -> reasons.of(row.security()));
        return new TableSheet<>(table)
                .about((rows.isEmpty()
                                ? "No security is added or deleted at"
                                : "The additions and deletions, which take effect at")
                        + " the open of "
                        + Figures.longDate(preview.date(review.scheduled().effectiveDay())) + ".")
                .column("change", "What the review does")
                .tinted("add", "delete")
                .column("current_weight", "In the running index")
                .live(row -> lookUp(row, "{Pro-forma:current_weight}"))
                .column("weight", "After the review")
                .live(row -> lookUp(row, "{Pro-forma:weight}"))
                .column("difference", "Weight less current")
                .format(POINTS)
                .live(row -> "{weight}-{current_weight}")
                .column("reason", "Why it is added or deleted");
    }

    private TableSheet<?> trades(Trades trades) {
        return new TableSheet<>(PreviewTables.trades(review, trades))
                .about("The fund's size is a blue cell on the Cover. Purchases are positive, and sales negative.")
                .column("value", "Weight change × fund size")
                .format(SIGNED)
                .live(trade -> lookUp(trade.row(), "{Pro-forma:difference}")
                        .transform(change -> change.isEmpty() ? "" : change + "*{Cover#fund_size}"))
                .column("shares", "Value / price")
                .format(SIGNED)
                .live(trade -> "{value}/{price}")
                .column("days_of_volume", "Value / traded value")
                .format("#,##0.00")
                .live(trade -> "ABS({value})/{traded_value}")
                .column("price", "Dollars")
                .live(trade -> lookUp(trade.row(), "{Pro-forma:price}"))
                .column("traded_value", "Dollars a day, over 3 months")
                .column("change", "What the review does")
                .tinted("add", "delete");
    }

    /** By symbol, so that it survives a sort. A symbol that could match another row keeps its plain number. */
    private String lookUp(Row row, String column) {
        String symbol = review.symbol(row.security());
        return symbols.getOrDefault(symbol, 0L) == 1 && symbol.chars().noneMatch(c -> "*?~".indexOf(c) >= 0)
                ? "INDEX(" + column + ",MATCH({symbol},{Pro-forma:symbol},0))"
                : "";
    }

    private Holding held(Row row) {
        return current.getOrDefault(row.security(), new Holding(row.security(), 0, row.price(), 0));
    }

    /** A next open's price is after its actions, and the current index shares are before them. */
    private String toClose(Row row) {
        return held(row).price() == row.price()
                ? ""
                : "*" + PlainCells.of(held(row).price() / row.price());
    }
}
