package org.reweigh.cli.output;

import java.util.List;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;

/** Prints a review's watch list and a fund's trades. */
public final class ForecastSummaryPrinter {
    private static final int MOST = 5;

    private final Terminal terminal;
    private final ReviewPreview preview;
    private final Review review;

    public ForecastSummaryPrinter(Terminal terminal, ReviewPreview preview) {
        this.terminal = terminal;
        this.preview = preview;
        this.review = preview.review();
    }

    public void print() {
        watchList(preview.watchList());
        preview.trades().ifPresent(this::trades);
    }

    private void watchList(WatchList list) {
        terminal.heading("Watch list");
        terminal.paragraph("  ", ForecastSentences.watchList(review, list));
        TextTable table = new TextTable("lllrrrr");
        if (!list.rows().isEmpty()) {
            table.row("Nearest", "Pro-forma", "Measure", "Value", "Line", "Margin", "Flip price");
        }
        list.rows().stream()
                .limit(MOST)
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        row.selected() ? "in" : "out",
                        row.subject(),
                        row.valueText(),
                        row.thresholdText(),
                        NumberFormats.signedPercent(row.margin(), 2),
                        ForecastSentences.flipPrice(row.flipPrice())));
        table.print(terminal);
        if (list.rows().size() > MOST) {
            terminal.line("  and " + NumberFormats.count(list.rows().size() - MOST) + " more, in watchlist.csv");
        }
    }

    private void trades(FundTrades trades) {
        terminal.heading("Trades");
        terminal.paragraph("  ", ForecastSentences.trades(review, trades));
        List<FundTrades.Trade> hardest = trades.hardestFirst();
        TextTable table = new TextTable("llrrr");
        if (!hardest.isEmpty()) {
            table.row("Hardest", "", "Value", "Shares", "Days of volume");
        }
        hardest.stream()
                .limit(MOST)
                .forEach(trade -> table.row(
                        review.symbol(trade.security()),
                        review.name(trade.security()),
                        NumberFormats.money(trade.value()),
                        NumberFormats.signed(trade.shares(), 0),
                        NumberFormats.withDecimals(trade.daysOfVolume(), 2)));
        table.print(terminal);
    }
}
