package org.reweigh.cli;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ScreenStep;
import org.reweigh.core.review.Screening;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.text.Figures;

/** A review on one screen of a terminal. */
final class ReviewSummary {
    private static final int MOST_CHANGES = 15;
    private static final int LARGEST = 10;
    private static final int BAR = 30;

    private final Terminal terminal;
    private final ProForma proForma;
    private final Review review;

    ReviewSummary(Terminal terminal, ProForma proForma) {
        this.terminal = terminal;
        this.proForma = proForma;
        this.review = proForma.review();
    }

    /** Takes the status from the review's marks, which know of approvals. */
    void print(String status) {
        Headings.print(terminal, review, status);
        terminal.paragraph("", Narration.dates(review, ", ") + ".");
        screens();
        if (review.selection().rule() instanceof SelectionRule.Ranked) {
            terminal.heading("Selection");
            terminal.paragraph("  ", Narration.selection(review.selection()));
            review.selection().swaps().forEach(swap -> terminal.paragraph("  ", Narration.swap(review, swap)));
        }
        if (!review.rules().weighting().caps().isEmpty()) {
            terminal.heading("Capping");
            terminal.paragraph("  ", Outlook.trigger(review));
            review.weighting().passes().stream()
                    .skip(1)
                    .forEach(pass -> terminal.paragraph("  ", pass.label() + ": " + Narration.pass(review, pass)));
        }
        changes("Additions", ProForma.Move.ADD);
        changes("Deletions", ProForma.Move.DELETE);
        weights();
    }

    private void screens() {
        Screening screening = review.screening();
        terminal.heading("Screens: " + Figures.count(screening.universe().size()) + " considered, "
                + Figures.count(screening.eligible().size()) + " pass");
        Columns funnel = new Columns("llrr");
        for (ScreenStep step : screening.steps()) {
            int length = (int) Math.round(
                    (double) BAR * step.remaining() / screening.universe().size());
            String lost = step.failed().isEmpty()
                    ? ""
                    : "-" + Figures.count(step.failed().size());
            funnel.row(
                    step.screen().label(),
                    "#".repeat(length),
                    step.waived() ? "waived" : lost,
                    Figures.count(step.remaining()));
        }
        funnel.print(terminal);
    }

    private void changes(String heading, ProForma.Move move) {
        List<ProForma.Row> rows = proForma.rows(move);
        terminal.heading(heading + ": " + (rows.isEmpty() ? "none" : Figures.count(rows.size())));
        Reasons reasons = new Reasons(review);
        Columns table = new Columns("llrl");
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.difference())))
                .limit(MOST_CHANGES)
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        review.name(row.security()),
                        Figures.weight(Math.abs(row.difference())),
                        reasons.of(row.security())));
        table.print(terminal);
        if (rows.size() > MOST_CHANGES) {
            terminal.line("  and " + Figures.count(rows.size() - MOST_CHANGES) + " more, in proforma.csv");
        }
    }

    private void weights() {
        terminal.heading("Pro-forma: " + Figures.count(review.holdings().size(), "constituent", "constituents")
                + ", one-way turnover " + Figures.percent(proForma.turnover(), 2));
        Columns table = new Columns("llrrr").row("Largest", "", "Now", "Target", "Pro-forma");
        proForma.largestFirst(ProForma.Row::weight).stream()
                .limit(Math.min(LARGEST, review.holdings().size()))
                .forEach(row -> table.row(
                        review.symbol(row.security()),
                        review.name(row.security()),
                        Figures.weight(row.currentWeight()),
                        Figures.weight(row.targetWeight()),
                        Figures.weight(row.weight())));
        table.print(terminal);
    }
}
