package org.reweigh.files.export.workbook.committee;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.FundTrades.Trade;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.review.Review;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.StyledCell;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.write.OutputTable.Format;

/** The Trades and Watch list sheets. */
final class CommitteeForecastSheets {
    private static final double EXAMPLE_FUND = 1e9;
    private static final String DOLLARS = "\"$\"#,##0";

    private CommitteeForecastSheets() {}

    /** Every row of the pro-forma is listed, since any may come to trade when a price is typed over. */
    static WorkbookSheet trades(ReviewPreview preview, SheetHeadings headings, CommitteeProFormaSheet weights) {
        Review review = preview.review();
        FundTrades trades = preview.trades().orElseGet(() -> FundTrades.of(preview.proForma(), EXAMPLE_FUND));
        List<Trade> rows = Stream.concat(trades.hardestFirst().stream(), trades.rows().stream())
                .distinct()
                .toList();
        TableSheet<Trade> sheet = TableSheet.forPeople("Trades", rows, SheetHeadings.HEADER_ROW + 1);
        headings.put(
                sheet,
                "What a tracking fund trades at the close of " + review.asOfDate()
                        + ", the hardest first. Traded a day is the mean of the three months to that close. "
                        + (preview.trades().isPresent()
                                ? "Type over the fund's size to try another."
                                : "The fund's size is only an example: type over it."),
                SheetHeadings.HEADER_ROW);
        sheet.put(2, 0, 1, "Fund size", CellLook.PLAIN.with(Trait.BOLD, Trait.RIGHT));
        sheet.put(
                        2,
                        2,
                        3,
                        trades.fundSize(),
                        CellLook.PLAIN.with(Trait.RIGHT).input().formatted(DOLLARS))
                .named("Fund size");
        sheet.add("Symbol", Format.TEXT, trade -> review.symbol(trade.security()))
                .bold();
        sheet.add("Name", Format.TEXT, trade -> review.name(trade.security()));
        sheet.add(
                        "Side",
                        Format.TEXT,
                        trade -> new FormulaCell(
                                "IF({Value}>=1,\"Buy\",IF({Value}<=-1,\"Sell\",\"–\"))",
                                trade.value() >= 1 ? "Buy" : trade.value() <= -1 ? "Sell" : "–"))
                .tinted("Buy", "Sell");
        sheet.add("Value", Format.WHOLE, Trade::value)
                .format(DOLLARS)
                .formula(trade -> weights.lookUp(trade.row(), "Difference") + "*{Trades#Fund size}");
        sheet.add("Shares", Format.WHOLE, Trade::shares)
                .formula(trade -> "{Value}/" + weights.lookUp(trade.row(), "Price"));
        sheet.add("Traded a day", Format.WHOLE, Trade::tradedValue).format(DOLLARS);
        sheet.add("Days of volume", Format.DECIMAL, Trade::daysOfVolume)
                .format("#,##0.00")
                .formula("ABS({Value})/{Traded a day}")
                .withBars();
        return sheet;
    }

    static WorkbookSheet watchList(ReviewPreview preview, SheetHeadings headings) {
        Review review = preview.review();
        WatchList list = preview.watchList();
        TableSheet<WatchList.Row> sheet = TableSheet.forPeople("Watch list", list.rows(), SheetHeadings.HEADER_ROW);
        headings.put(
                sheet,
                ForecastSentences.watchList(review, list) + " A flip price is the close of " + preview.date(list.day())
                        + " at which the outcome changes. Margin is the value over the threshold, so a fall of 20% is +25%. All are as exported.",
                SheetHeadings.HEADER_ROW - 1);
        sheet.add("Symbol", Format.TEXT, row -> review.symbol(row.security())).bold();
        sheet.add("Name", Format.TEXT, row -> review.name(row.security()));
        sheet.add("Pro-forma", Format.TEXT, row -> row.selected() ? "In" : "Out")
                .tinted("In", "Out");
        sheet.add("Measure", Format.TEXT, WatchList.Row::subject);
        sheet.add(
                "Value",
                Format.DECIMAL,
                row -> StyledCell.inUnit(row.value(), row.measure().unit()));
        sheet.add(
                "Threshold",
                Format.DECIMAL,
                row -> StyledCell.inUnit(row.threshold(), row.measure().unit()));
        sheet.add("Margin", Format.WEIGHT, WatchList.Row::margin).format("+0.00%;-0.00%;0.00%");
        sheet.add("Close", Format.DECIMAL, WatchList.Row::close);
        sheet.add("Flip price", Format.DECIMAL, WatchList.Row::flipPrice).format("#,##0.0000");
        return sheet;
    }
}
