package org.reweigh.files.export.pack;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.PendingCorporateAction;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;

/** The sections of the committee pack that list securities. Only the changes are always listed in full. */
final class PackListSections {
    private final PdfDocumentBuilder pdf;
    private final ReviewPreview preview;
    private final Review review;

    PackListSections(PdfDocumentBuilder pdf, ReviewPreview preview) {
        this.pdf = pdf;
        this.preview = preview;
        this.review = preview.review();
    }

    void changes() {
        List<Row> rows = Stream.of(Move.ADD, Move.DELETE)
                .flatMap(move -> preview.changes(move).stream())
                .toList();
        OutcomeSentences reasons = new OutcomeSentences(review, preview.history());
        section(
                "Changes, with reasons",
                rows.isEmpty()
                        ? "No security is added or deleted."
                        : "An addition's weight is its pro-forma one, and a deletion's is what it has now.",
                rows);
        securities(rows, Row::security)
                .key(
                        "Change",
                        row -> EnglishText.capitalized(EnglishText.id(row.move())),
                        row -> row.move() == Move.ADD ? PdfColour.GREEN : PdfColour.RED)
                .figure("Weight", row -> NumberFormats.weight(Math.abs(row.difference())))
                .text("Reason", row -> reasons.of(row.security()))
                .draw();
        new PdfTable<>(pdf, review.droppedOut())
                .key("Dropped out", review::symbol)
                .text("Name", review::name)
                .text("Reason", reasons::of)
                .draw();
    }

    void watchList() {
        WatchList list = preview.watchList();
        List<WatchList.Row> rows = first(list.rows(), 30);
        boolean prices = rows.stream().anyMatch(row -> !Double.isNaN(row.flipPrice()));
        section(
                "Watch list",
                ForecastSentences.watchList(review, list)
                        + (rows.isEmpty() ? "" : " Margin is the value over the line, so a fall of 20% is +25%.")
                        + (prices
                                ? " A flip price is the close of " + preview.date(list.day())
                                        + " at which the outcome changes."
                                : ""),
                rows);
        PdfTable<WatchList.Row> table = securities(rows, WatchList.Row::security)
                .key(
                        "Pro-forma",
                        row -> row.selected() ? "In" : "Out",
                        row -> row.selected() ? PdfColour.GREEN : PdfColour.RED)
                .text("Measure", WatchList.Row::subject)
                .figure("Value", WatchList.Row::valueText)
                .figure("Line", WatchList.Row::thresholdText)
                .figure("Margin", row -> NumberFormats.signedPercent(row.margin(), 2));
        if (prices) {
            table.figure("Close", row -> NumberFormats.price(row.close()))
                    .figure("Flip price", row -> ForecastSentences.flipPrice(row.flipPrice()));
        }
        table.draw();
        rest(rows, list.rows(), "nearest", "The workbook and watchlist.csv have all.");
    }

    void trades(FundTrades trades) {
        List<FundTrades.Trade> rows = first(trades.hardestFirst(), 12);
        section("Trades", ForecastSentences.trades(review, trades), rows);
        securities(rows, FundTrades.Trade::security)
                .key(
                        "Side",
                        trade -> trade.value() > 0 ? "Buy" : "Sell",
                        trade -> trade.value() > 0 ? PdfColour.GREEN : PdfColour.RED)
                .figure("Value", trade -> NumberFormats.withDollarSign(NumberFormats.count(Math.abs(trade.value()))))
                .figure("Shares", trade -> NumberFormats.count(Math.abs(trade.shares())))
                .figure("Days of volume", trade -> NumberFormats.withDecimals(trade.daysOfVolume(), 2))
                .draw();
        rest(rows, trades.hardestFirst(), "hardest", "The workbook and trades.csv have all.");
    }

    void pendingActions() {
        List<PendingCorporateAction> all = PendingCorporateAction.of(preview.proForma());
        // If there are too many, routine actions of the smallest constituents are left out.
        Set<PendingCorporateAction> kept = Set.copyOf(first(
                all.stream()
                        .sorted(Comparator.comparing(PendingCorporateAction::routine)
                                .thenComparingDouble(pending -> -pending.row().weight()))
                        .toList(),
                Math.max(30, (int)
                        all.stream().filter(pending -> !pending.routine()).count())));
        List<PendingCorporateAction> rows = all.stream().filter(kept::contains).toList();
        String until = " up to " + DateFormats.longDate(PendingCorporateAction.lastExDate(review));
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
                                : NumberFormats.weight(pending.row().weight()))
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
                "At the close of " + DateFormats.longDate(preview.date(review.asOf()))
                        + ", largest first. Additions are in green, with a plus. Target is the weight as set on "
                        + preview.date(review.weighting().day()) + ", after any cap.",
                rows);
        new PdfTable<>(pdf, rows)
                .key(
                        "Symbol",
                        row -> review.symbol(row.security()) + (row.move() == Move.ADD ? " +" : ""),
                        row -> row.move() == Move.ADD ? PdfColour.GREEN : PdfColour.TEXT)
                .text("Name", row -> review.name(row.security()))
                .figure("Index shares", row -> NumberFormats.count(row.indexShares()))
                .figure("Price", row -> NumberFormats.price(row.price()))
                .figure("Now", row -> NumberFormats.weight(row.currentWeight()))
                .figure("Target", row -> NumberFormats.weight(row.targetWeight()))
                .figure("Pro-forma", row -> NumberFormats.weight(row.weight()))
                .draw();
        rest(rows, all, "largest", "The workbook and proforma.csv have all.");
    }

    private void section(String heading, String sentence, List<?> rows) {
        pdf.heading(heading);
        if (rows.isEmpty()) {
            pdf.paragraph(sentence, PdfTextStyle.BODY);
        } else {
            pdf.keepWithNext(sentence, PdfTextStyle.BODY);
        }
    }

    private <T> PdfTable<T> securities(List<T> rows, Function<T, Security> security) {
        return new PdfTable<>(pdf, rows)
                .key("Symbol", security.andThen(review::symbol))
                .text("Name", security.andThen(review::name));
    }

    /** The first {@code most} rows, or all if there are only a few more. */
    private static <T> List<T> first(List<T> rows, int most) {
        return rows.size() <= most * 5 / 4 ? rows : rows.subList(0, most);
    }

    private void rest(List<?> shown, List<?> all, String which, String where) {
        if (shown.size() < all.size()) {
            pdf.space(-4);
            pdf.paragraph(
                    "These are the " + shown.size() + " " + which + " of " + NumberFormats.count(all.size()) + ". "
                            + where,
                    PdfTextStyle.NOTE);
        }
    }
}
