package org.reweigh.files.export.workbook.committee;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetChart;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.WorkbookSheet;

/** The Summary sheet, which is one printed page. */
final class CommitteeSummarySheet {
    private static final int COLUMNS = 12;
    private static final double WIDTH = WorkbookSheet.PORTRAIT / COLUMNS;
    private static final int CHART_ROWS = 17;
    private static final int CHART_NAMES = 10;

    /** The lines of text for which the facts and the changes have room on the page. */
    private static final int LINES = 35;

    private static final CellLook TEXT = CellLook.TEXT.with(Trait.RULED);
    private static final CellLook TILE =
            CellLook.PLAIN.on(SheetColour.WASH).with(Trait.INDENTED).in(SheetColour.MUTED);

    final WorkbookSheet sheet = new WorkbookSheet(
            "Summary", DoubleStream.generate(() -> WIDTH).limit(COLUMNS).toArray());
    final LargestRowCells chartCells = new LargestRowCells(sheet, COLUMNS + 1);

    private final ReviewPreview preview;
    private final ProForma proForma;
    private final Review review;
    private final OutcomeSentences reasons;
    private int row = 2;
    private int linesLeft = LINES;

    CommitteeSummarySheet(ReviewPreview preview, SheetHeadings headings, OutcomeSentences reasons) {
        this.preview = preview;
        this.reasons = reasons;
        proForma = preview.proForma();
        review = preview.review();
        headings.putOnSummary(sheet, 1, COLUMNS + 1);
    }

    /** Returns the additions and deletions for which the page has no room. */
    List<Row> fill(CommitteeProFormaSheet weights) {
        tiles();
        facts();
        List<Row> unlisted = changes(weights);
        charts(weights);
        sheet.printOnOnePage(row);
        return unlisted;
    }

    private void tiles() {
        String percent = "0.00%";
        row++;
        tile(
                0,
                "Constituents",
                review.holdings().size(),
                "#,##0",
                preview.current().size(),
                "#,##0\" now\"");
        tile(
                1,
                "Added, deleted",
                "+" + NumberFormats.count(proForma.rows(Move.ADD).size()) + "  −"
                        + NumberFormats.count(proForma.rows(Move.DELETE).size()),
                "General",
                "at the open of " + preview.date(review.scheduled().effectiveDay()),
                "General");
        tile(
                2,
                "One-way turnover",
                new FormulaCell("SUMIF({Pro-forma:Difference},\">0\")", proForma.turnover()),
                percent,
                "at " + review.asOfDate() + " prices",
                "General");
        tile(
                3,
                "Largest proposed weight",
                new FormulaCell("MAX({Pro-forma:Proposed})", proForma.sumOfLargest(1, Row::weight)),
                percent,
                new FormulaCell("MAX({Pro-forma:Target})", proForma.sumOfLargest(1, Row::targetWeight)),
                "\"the largest target is \"" + percent);
        row += 4;
    }

    private void tile(int place, String label, Object value, String format, Object note, String noteFormat) {
        int first = place * COLUMNS / 4;
        int last = first + COLUMNS / 4 - 1;
        sheet.put(row, first, last, label, TILE);
        sheet.put(
                row + 1,
                first,
                last,
                value,
                TILE.sized(18).with(Trait.BOLD).in(SheetColour.NAVY).formatted(format));
        sheet.put(row + 2, first, last, note, TILE.formatted(noteFormat));
    }

    private void facts() {
        DocumentLabels labels = new DocumentLabels(preview);
        fact("Dates", "As of the close of " + review.asOfDate() + ". " + ReviewSentences.dates(review, ", ") + ".");
        fact(
                "Rule book",
                labels.facts().get("Rule book")
                        + (review.index().waived().isEmpty()
                                ? "."
                                : ". Waived: "
                                        + EnglishText.and(
                                                List.copyOf(review.index().waived())) + "."));
        fact("Supposed", EnglishText.andMore(preview.origin().changes(), 2));
        fact(
                "Names",
                ReviewSentences.tally(proForma)
                        + ForecastSentences.membersChosenByRules(preview.history(), review)
                                .map(sentence -> " " + sentence)
                                .orElse(""));
        fact("Weights, as exported", (ReviewSentences.trigger(review) + " " + ReviewSentences.drift(proForma)).strip());
        int warnings = preview.allWarnings().size();
        fact(
                "Committee",
                labels.signOff() + " The Record sheet has "
                        + NumberFormats.count(review.decisions().size(), "decision", "decisions") + " and "
                        + NumberFormats.count(warnings, "warning", "warnings") + ".");
    }

    private void fact(String label, String text) {
        if (!text.isEmpty()) {
            sheet.put(row, 0, 1, label, TEXT.with(Trait.BOLD)).put(row++, 2, WorkbookSheet.PAGE_EDGE, text, TEXT);
            linesLeft -= Math.max(
                    TEXT.with(Trait.BOLD).linesOf(label, 2 * WIDTH), TEXT.linesOf(text, (COLUMNS - 2) * WIDTH));
        }
    }

    private List<Row> changes(CommitteeProFormaSheet weights) {
        List<Row> all = proForma.largestFirst(each -> Math.abs(each.difference())).stream()
                .filter(each -> each.move() != Move.KEEP)
                .toList();
        int fit = 0;
        while (fit < all.size() && linesLeft >= linesOf(all.get(fit))) {
            linesLeft -= linesOf(all.get(fit++));
        }
        change(
                ++row,
                List.of("Symbol", "Who enters and leaves", "Change", "Weight", "Why"),
                CellLook.HEADING,
                SheetColour.WHITE);
        for (Row each : all.subList(0, fit).stream()
                .sorted(Comparator.comparing(Row::move))
                .toList()) {
            boolean added = each.move() == Move.ADD;
            change(
                    ++row,
                    List.of(
                            review.symbol(each.security()),
                            review.name(each.security()),
                            MembershipOutcome.of(each.move()).label(),
                            new FormulaCell(
                                    weights.lookUp(each, added ? "Proposed" : "Now"), Math.abs(each.difference())),
                            reasons.of(each.security())),
                    TEXT,
                    added ? SheetColour.GREEN : SheetColour.RED);
        }
        if (all.isEmpty() || fit < all.size()) {
            sheet.put(
                    ++row,
                    0,
                    WorkbookSheet.PAGE_EDGE,
                    all.isEmpty()
                            ? "No security is added or deleted."
                            : "These are the " + fit + " largest of " + NumberFormats.count(all.size())
                                    + ". The Record sheet has the others, with their reasons.",
                    CellLook.NOTE);
        }
        row += 2;
        return all.subList(fit, all.size());
    }

    private int linesOf(Row change) {
        return Math.max(
                TEXT.linesOf(review.name(change.security()), 3 * WIDTH),
                TEXT.with(Trait.INDENTED).linesOf(reasons.of(change.security()), 6 * WIDTH));
    }

    private void change(int at, List<Object> cells, CellLook look, SheetColour move) {
        sheet.put(at, 0, 0, cells.get(0), look.with(Trait.BOLD))
                .put(at, 1, 3, cells.get(1), look)
                .put(at, 4, 4, cells.get(2), look.in(move))
                .put(at, 5, 5, cells.get(3), look.with(Trait.RIGHT).formatted(CommitteeCappingSheet.WEIGHT))
                .put(at, 6, WorkbookSheet.PAGE_EDGE, cells.get(4), look.with(Trait.INDENTED));
    }

    private void charts(CommitteeProFormaSheet weights) {
        LargestRowCells.Listing<Row> largest =
                chartCells.list(weights.source(), "Order by weight", "{Proposed}", Row::weight, CHART_NAMES);
        sheet.add(new SheetChart(
                SheetChart.Kind.BARS,
                "The largest weights",
                "0.0%",
                new SheetChart.Area(row, 0, row + CHART_ROWS, COLUMNS / 2),
                largest.symbols(),
                List.of(
                        largest.series("Now", "Now", Row::currentWeight, SheetColour.GREY),
                        largest.series("Proposed", "Proposed", Row::weight, SheetColour.BLUE))));
        LargestRowCells.Listing<Row> moved = chartCells.list(
                weights.source(),
                "Order by change",
                "ABS({Difference})",
                each -> Math.abs(each.difference()),
                CHART_NAMES);
        sheet.add(new SheetChart(
                SheetChart.Kind.BARS,
                "The largest changes of weight",
                "0.0###%",
                new SheetChart.Area(row, COLUMNS / 2, row + CHART_ROWS, COLUMNS),
                moved.symbols(),
                List.of(moved.series("Proposed less now", "Difference", Row::difference, SheetColour.BLUE))));
        row += CHART_ROWS;
    }
}
