package org.reweigh.files.export.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.tables.ForecastTables;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.export.xlsx.WorkbookWriter;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** A review as a workbook in which a reviewer can follow each weight back to index shares and a price, and try another. */
public final class ReviewWorkbook {
    static final String POINTS = "+0.0000%;-0.0000%;0.0000%";
    private static final int COVER = 1;
    private static final String SIGNED = "+#,##0;-#,##0;0";

    private final ReviewPreview preview;
    private final Review review;
    private final OutcomeSentences reasons;
    private final Map<Security, Holding> current = new HashMap<>();
    private final Map<String, Long> symbols;

    private ReviewWorkbook(ReviewPreview preview) {
        this.preview = preview;
        this.review = preview.review();
        this.reasons = new OutcomeSentences(review, preview.history());
        preview.current().forEach(holding -> current.put(holding.security(), holding));
        symbols = preview.proForma().rows().stream()
                .collect(Collectors.groupingBy(row -> review.symbol(row.security()), Collectors.counting()));
    }

    public static WorkbookWriter of(ReviewPreview preview) {
        ReviewWorkbook live = new ReviewWorkbook(preview);
        WorkbookTraceSheets trace = new WorkbookTraceSheets(preview, live.reasons);
        List<TableSheet<?>> sheets = new ArrayList<>(List.of(
                new TableSheet<>(ReviewTables.summary(preview).table())
                        .withNote("What this is, as items for programs to read. Its figures are as exported."),
                live.changes(),
                live.proForma(),
                trace.screening(),
                trace.capping(),
                trace.decisions(),
                trace.watchList()));
        preview.trades().map(live::trades).ifPresent(sheets::add);
        sheets.addAll(List.of(trace.screenValues(), trace.selection()));
        sheets.add(new TableSheet<>(OutputTable.of(
                                "columns",
                                "Columns",
                                sheets.stream().flatMap(TableSheet::captions).toList())
                        .text("sheet", line -> line.get(0))
                        .text("column", line -> line.get(1))
                        .text("meaning", line -> line.get(2)))
                .withNote("What the columns of the other sheets mean."));
        // A program that reads the first sheet gets the summary; a person who opens the workbook sees the cover.
        List<WorkbookSheet> all = new ArrayList<>(sheets);
        all.add(COVER, WorkbookCoverSheet.of(preview, sheets));
        return new WorkbookWriter(new DocumentLabels(preview).stamp(), all, "Cover");
    }

    private TableSheet<?> proForma() {
        OutputTable<Row> table = ReviewTables.proForma(preview.proForma(), reasons)
                .with("difference", Format.WEIGHT, Row::difference)
                .with("market_value", Format.WHOLE, row -> row.indexShares() * row.price())
                .with("current_index_shares", Format.WHOLE, row -> held(row).indexShares())
                .with(
                        "current_market_value",
                        Format.WHOLE,
                        row -> held(row).indexShares() * held(row).price())
                .with("calculated_weight", Format.WEIGHT, Row::weight);
        boolean adjusted = table.rows().stream().anyMatch(row -> !toClose(row).isEmpty());
        var sheet = new TableSheet<>(ReviewTables.withIdentifiers(table, review))
                .withNote(
                        "Weights now and after the review. Type over a blue price or share count, and market values, weights, totals and trades follow. Screens and caps aren't run again: that takes a scenario in Reweigh."
                                + (adjusted
                                        ? " Prices allow for the next open's corporate actions; a factor in current_market_value takes them back to the close."
                                        : ""));
        sheet.column("change").caption("What the review does").tinted("add", "delete");
        sheet.column("target_weight")
                .caption("As weighted on " + preview.date(review.weighting().day()));
        sheet.column("index_shares").caption("After the review").input();
        sheet.column("price").caption("Dollars, at the as-of close").input();
        sheet.column("weight").caption("Market value / total").formula("{market_value}/{Cover#Market value}");
        sheet.column("current_weight")
                .caption("In the running index")
                .formula("{current_market_value}/{Cover#Market value now}");
        sheet.column("difference").caption("Weight less current").format(POINTS).formula("{weight}-{current_weight}");
        sheet.column("market_value").caption("Index shares × price").formula("{index_shares}*{price}");
        sheet.column("current_index_shares").caption("Before the review").input();
        sheet.column("current_market_value")
                .caption("Current index shares × price")
                .formula(row -> "{current_index_shares}*{price}" + toClose(row));
        sheet.column("calculated_weight").caption("Reweigh's own, to check against");
        sheet.column("reason").caption("Why it is added or deleted");
        return sheet;
    }

    private TableSheet<?> changes() {
        List<Row> rows = Stream.of(ProForma.Move.ADD, ProForma.Move.DELETE)
                .flatMap(move -> preview.changes(move).stream())
                .toList();
        OutputTable<Row> table = OutputTable.of("changes", "Changes", rows)
                .text("symbol", row -> review.symbol(row.security()))
                .text("name", row -> review.name(row.security()))
                .text("change", row -> EnglishText.id(row.move()))
                .with("current_weight", Format.WEIGHT, Row::currentWeight)
                .with("weight", Format.WEIGHT, Row::weight)
                .with("difference", Format.WEIGHT, Row::difference)
                .text("reason", row -> reasons.of(row.security()));
        var sheet = new TableSheet<>(table)
                .withNote((rows.isEmpty()
                                ? "No security is added or deleted at"
                                : "The additions and deletions, which take effect at")
                        + " the open of "
                        + DateFormats.longDate(preview.date(review.scheduled().effectiveDay())) + ".");
        sheet.column("change").caption("What the review does").tinted("add", "delete");
        sheet.column("current_weight")
                .caption("In the running index")
                .formula(row -> lookUp(row, "{Pro-forma:current_weight}"));
        sheet.column("weight").caption("After the review").formula(row -> lookUp(row, "{Pro-forma:weight}"));
        sheet.column("difference").caption("Weight less current").format(POINTS).formula("{weight}-{current_weight}");
        sheet.column("reason").caption("Why it is added or deleted");
        return sheet;
    }

    private TableSheet<?> trades(FundTrades trades) {
        var sheet = new TableSheet<>(ForecastTables.trades(review, trades))
                .withNote("The fund's size is a blue cell on the Cover. Purchases are positive, and sales negative.");
        sheet.column("value")
                .caption("Weight change × fund size")
                .format(SIGNED)
                .formula(trade -> lookUp(trade.row(), "{Pro-forma:difference}")
                        .transform(change -> change.isEmpty() ? "" : change + "*{Cover#Fund size}"));
        sheet.column("shares").caption("Value / price").format(SIGNED).formula("{value}/{price}");
        sheet.column("days_of_volume")
                .caption("Value / traded value")
                .format("#,##0.00")
                .formula("ABS({value})/{traded_value}");
        sheet.column("price").caption("Dollars").formula(trade -> lookUp(trade.row(), "{Pro-forma:price}"));
        sheet.column("traded_value").caption("Dollars a day, over 3 months");
        sheet.column("change").caption("What the review does").tinted("add", "delete");
        return sheet;
    }

    /** A lookup by symbol, which survives sorting. A symbol that could match another row gets no formula. */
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
                : "*" + CleanFormCodec.format(held(row).price() / row.price());
    }
}
