package org.reweigh.files.export;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.PendingAction;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.pdf.Flow;
import org.reweigh.files.export.pdf.Ink;
import org.reweigh.files.export.pdf.Tabulation;
import org.reweigh.files.export.pdf.Type;

/** The sections of the committee pack that list securities. Only the changes are always listed in full. */
final class PackLists {
    private final Flow flow;
    private final Preview preview;
    private final Review review;

    PackLists(Flow flow, Preview preview) {
        this.flow = flow;
        this.preview = preview;
        this.review = preview.review();
    }

    void changes() {
        List<Row> rows = Stream.of(Move.ADD, Move.DELETE)
                .flatMap(move -> preview.changes(move).stream())
                .toList();
        Reasons reasons = new Reasons(review);
        section(
                "Changes, with reasons",
                rows.isEmpty()
                        ? "No security is added or deleted."
                        : "An addition's weight is its pro-forma one, and a deletion's is what it has now.",
                rows);
        securities(rows, Row::security)
                .key(
                        "Change",
                        row -> Words.capitalized(Words.id(row.move())),
                        row -> row.move() == Move.ADD ? Ink.GREEN : Ink.RED)
                .figure("Weight", row -> Figures.weight(Math.abs(row.difference())))
                .text("Reason", row -> reasons.of(row.security()))
                .draw();
    }

    void watchList() {
        WatchList list = preview.watchList();
        List<WatchList.Row> rows = first(list.rows(), 30);
        boolean prices = rows.stream().anyMatch(row -> !Double.isNaN(row.flipPrice()));
        section(
                "Watch list",
                Outlook.watchList(review, list)
                        + (prices
                                ? " A flip price is the close of " + preview.date(list.day())
                                        + " at which the outcome changes."
                                : ""),
                rows);
        Tabulation<WatchList.Row> table = securities(rows, WatchList.Row::security)
                .key("Now", row -> row.selected() ? "In" : "Out", row -> row.selected() ? Ink.GREEN : Ink.RED)
                .text("Measure", WatchList.Row::subject)
                .figure("Value", WatchList.Row::valueText)
                .figure("Line", WatchList.Row::thresholdText)
                .figure("Margin", row -> Figures.signedPercent(row.margin(), 2));
        if (prices) {
            table.figure("Close", row -> Figures.price(row.close()))
                    .figure("Flip price", row -> Outlook.flipPrice(row.flipPrice()));
        }
        table.draw();
        rest(rows, list.rows(), "nearest", "The workbook and watchlist.csv have all.");
    }

    void trades(Trades trades) {
        List<Trades.Trade> rows = first(trades.hardestFirst(), 12);
        section("Trades", trades.sentence(review), rows);
        securities(rows, Trades.Trade::security)
                .key(
                        "Side",
                        trade -> trade.value() > 0 ? "Buy" : "Sell",
                        trade -> trade.value() > 0 ? Ink.GREEN : Ink.RED)
                .figure("Value", trade -> Figures.dollars(Figures.count(Math.abs(trade.value()))))
                .figure("Shares", trade -> Figures.count(Math.abs(trade.shares())))
                .figure("Days of volume", trade -> Figures.fixed(trade.daysOfVolume(), 2))
                .draw();
        rest(rows, trades.hardestFirst(), "hardest", "The workbook and trades.csv have all.");
    }

    void pendingActions() {
        List<PendingAction> all = PendingAction.of(preview.proForma());
        // Where there are too many, the routine ones of the smallest constituents give way.
        Set<PendingAction> kept = Set.copyOf(first(
                all.stream()
                        .sorted(Comparator.comparing(PendingAction::routine)
                                .thenComparingDouble(pending -> -pending.row().weight()))
                        .toList(),
                Math.max(30, (int)
                        all.stream().filter(pending -> !pending.routine()).count())));
        List<PendingAction> rows = all.stream().filter(kept::contains).toList();
        String until = " up to " + Figures.longDate(PendingAction.horizon(review));
        section(
                "Pending corporate actions",
                rows.isEmpty()
                        ? "The workspace has none for a constituent" + until + "."
                        : "Those of present and proposed constituents," + until
                                + ". They are shown for information: no figure in this pack uses them.",
                rows);
        securities(rows, pending -> pending.row().security())
                .text("Ex-date", pending -> pending.action().exDate().toString())
                .text("Action", pending -> pending.action().describe())
                .figure(
                        "Pro-forma",
                        pending -> pending.row().move() == Move.DELETE
                                ? "deleted"
                                : Figures.weight(pending.row().weight()))
                .draw();
        rest(rows, all, "weightiest", "The rest are ordinary dividends and share counts of smaller constituents.");
    }

    void constituents() {
        List<Row> all = preview.proForma().largestFirst(Row::weight).stream()
                .filter(row -> row.move() != Move.DELETE)
                .toList();
        List<Row> rows = first(all, 100);
        section(
                "Pro-forma constituents",
                "At the close of " + Figures.longDate(preview.date(review.asOf()))
                        + ", largest first. Additions are in green, with a plus.",
                rows);
        new Tabulation<>(flow, rows)
                .key(
                        "Symbol",
                        row -> review.symbol(row.security()) + (row.move() == Move.ADD ? " +" : ""),
                        row -> row.move() == Move.ADD ? Ink.GREEN : Ink.TEXT)
                .text("Name", row -> review.name(row.security()))
                .figure("Index shares", row -> Figures.count(row.indexShares()))
                .figure("Price", row -> Figures.price(row.price()))
                .figure("Now", row -> Figures.weight(row.currentWeight()))
                .figure("Target", row -> Figures.weight(row.targetWeight()))
                .figure("Pro-forma", row -> Figures.weight(row.weight()))
                .draw();
        rest(rows, all, "largest", "The workbook and proforma.csv have all.");
    }

    private void section(String heading, String sentence, List<?> rows) {
        flow.heading(heading);
        if (rows.isEmpty()) {
            flow.paragraph(sentence, Type.BODY);
        } else {
            flow.lead(sentence, Type.BODY);
        }
    }

    private <T> Tabulation<T> securities(List<T> rows, Function<T, Security> security) {
        return new Tabulation<>(flow, rows)
                .key("Symbol", security.andThen(review::symbol))
                .text("Name", security.andThen(review::name));
    }

    /** So many, or all if that is only a few more. */
    private static <T> List<T> first(List<T> rows, int most) {
        return rows.size() <= most * 5 / 4 ? rows : rows.subList(0, most);
    }

    private void rest(List<?> shown, List<?> all, String which, String where) {
        if (shown.size() < all.size()) {
            flow.space(-4);
            flow.paragraph(
                    "These are the " + shown.size() + " " + which + " of " + Figures.count(all.size()) + ". " + where,
                    Type.NOTE);
        }
    }
}
