package org.reweigh.cli.output;

import java.util.Comparator;
import java.util.List;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.ReviewSentences;

/** Prints a one-screen summary of a review. */
public final class ReviewSummaryPrinter {
    private static final int MOST_CHANGES = 15;
    private static final int LARGEST = 10;
    private static final int BAR = 30;

    private final Terminal terminal;
    private final ProForma proForma;
    private final Review review;
    private final OutcomeSentences reasons;

    public ReviewSummaryPrinter(Terminal terminal, ReviewWithHistory reviewed) {
        this.terminal = terminal;
        this.proForma = reviewed.proForma();
        this.reasons = reviewed.reasons();
        this.review = proForma.review();
    }

    /** The caller supplies the status, since the review itself doesn't know of approvals. */
    public void print(String status) {
        SummaryHeadings.print(terminal, review, status);
        terminal.paragraph("", ReviewSentences.dates(review, ", ") + ".");
        screens();
        if (!(review.selection().rule() instanceof SelectionRule.All)) {
            terminal.heading("Selection");
            terminal.paragraph("  ", ReviewSentences.selection(review.selection()));
            review.selection().swaps().forEach(swap -> terminal.paragraph("  ", ReviewSentences.swap(review, swap)));
        }
        if (!review.ruleBook().weighting().caps().isEmpty()) {
            terminal.heading("Capping");
            terminal.paragraph("  ", ForecastSentences.trigger(review));
            review.weighting().passes().stream()
                    .skip(1)
                    .forEach(
                            pass -> terminal.paragraph("  ", pass.label() + ": " + ReviewSentences.pass(review, pass)));
        }
        changes("Additions", ProForma.Move.ADD);
        changes("Deletions", ProForma.Move.DELETE);
        weights();
    }

    private void screens() {
        ScreeningResult screening = review.screening();
        terminal.heading("Screens: " + NumberFormats.count(screening.universe().size()) + " considered, "
                + NumberFormats.count(screening.eligible().size()) + " pass");
        TextTable funnel = new TextTable("llrr");
        for (ScreenStep step : screening.steps()) {
            int length = (int) Math.round(
                    (double) BAR * step.remaining() / screening.universe().size());
            String lost = step.failed().isEmpty()
                    ? ""
                    : "-" + NumberFormats.count(step.failed().size());
            funnel.row(
                    step.screen().label(),
                    "#".repeat(length),
                    step.waived() ? "waived" : lost,
                    NumberFormats.count(step.remaining()));
        }
        funnel.print(terminal);
    }

    private void changes(String heading, ProForma.Move move) {
        List<ProForma.Row> rows = proForma.rows(move);
        terminal.heading(heading + ": " + (rows.isEmpty() ? "none" : NumberFormats.count(rows.size())));

        TextTable table = new TextTable("llrl");
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.difference())))
                .limit(MOST_CHANGES)
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        review.name(row.security()),
                        NumberFormats.weight(Math.abs(row.difference())),
                        reasons.of(row.security())));
        table.print(terminal);
        if (rows.size() > MOST_CHANGES) {
            terminal.line("  and " + NumberFormats.count(rows.size() - MOST_CHANGES) + " more, in proforma.csv");
        }
    }

    private void weights() {
        terminal.heading("Pro-forma: " + NumberFormats.count(review.holdings().size(), "constituent", "constituents")
                + ", one-way turnover " + NumberFormats.percent(proForma.turnover(), 2));
        TextTable table = new TextTable("llrrr").row("Largest", "", "Now", "Target", "Pro-forma");
        proForma.largestFirst(ProForma.Row::weight).stream()
                .limit(Math.min(LARGEST, review.holdings().size()))
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        review.name(row.security()),
                        NumberFormats.weight(row.currentWeight()),
                        NumberFormats.weight(row.targetWeight()),
                        NumberFormats.weight(row.weight())));
        table.print(terminal);
    }
}
