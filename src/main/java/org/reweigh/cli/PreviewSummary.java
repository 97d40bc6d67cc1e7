package org.reweigh.cli;

import java.util.List;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.text.Figures;

/** What follows a review's summary on a terminal: who is near a line, and what a fund trades. */
final class PreviewSummary {
    private static final int MOST = 5;

    private final Terminal terminal;
    private final Preview preview;
    private final Review review;

    PreviewSummary(Terminal terminal, Preview preview) {
        this.terminal = terminal;
        this.preview = preview;
        this.review = preview.review();
    }

    void print() {
        watchList(preview.watchList());
        preview.trades().ifPresent(this::trades);
    }

    private void watchList(WatchList list) {
        terminal.heading("Watch list");
        terminal.paragraph("  ", Outlook.watchList(review, list));
        Columns table = new Columns("lllrrrr");
        if (!list.rows().isEmpty()) {
            table.row("Nearest", "Now", "Measure", "Value", "Line", "Margin", "Flip price");
        }
        list.rows().stream()
                .limit(MOST)
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        row.selected() ? "in" : "out",
                        row.subject(),
                        row.valueText(),
                        row.thresholdText(),
                        Figures.signedPercent(row.margin(), 2),
                        Outlook.flipPrice(row.flipPrice())));
        table.print(terminal);
        if (list.rows().size() > MOST) {
            terminal.line("  and " + Figures.count(list.rows().size() - MOST) + " more, in watchlist.csv");
        }
    }

    private void trades(Trades trades) {
        terminal.heading("Trades");
        terminal.paragraph("  ", trades.sentence(review));
        List<Trades.Trade> hardest = trades.hardestFirst();
        Columns table = new Columns("llrrr");
        if (!hardest.isEmpty()) {
            table.row("Hardest", "", "Value", "Shares", "Days of volume");
        }
        hardest.stream()
                .limit(MOST)
                .forEach(trade -> table.row(
                        review.symbol(trade.security()),
                        review.name(trade.security()),
                        Figures.money(trade.value()),
                        Figures.signed(trade.shares(), 0),
                        Figures.fixed(trade.daysOfVolume(), 2)));
        table.print(terminal);
    }
}
