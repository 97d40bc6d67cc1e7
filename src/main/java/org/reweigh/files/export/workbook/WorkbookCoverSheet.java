package org.reweigh.files.export.workbook;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.xlsx.FormSheet;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;

/** The first sheet of a review's workbook: what it is, its totals as live formulas, checks on them, and what the other sheets hold. */
final class WorkbookCoverSheet {
    private static final String WHOLE = "#,##0";
    private static final String PERCENT = "0.0000%";
    private static final int LARGEST = 5;

    private final ReviewPreview preview;
    private final ProForma proForma;
    private final FormSheet form;

    private WorkbookCoverSheet(ReviewPreview preview, FormSheet form) {
        this.preview = preview;
        this.proForma = preview.proForma();
        this.form = form;
    }

    static WorkbookSheet of(ReviewPreview preview, List<TableSheet<?>> others) {
        DocumentLabels labels = new DocumentLabels(preview);
        FormSheet form = new FormSheet("Cover", labels.title(), labels.stamp()).heading("What this is");
        labels.facts().forEach(form::text);
        preview.origin().changes().forEach(change -> form.text("The scenario supposes", change));
        labels.dates().forEach(form::text);
        form.text("Sign-off", labels.signOff());
        if (preview.confidential()) {
            form.text("Circulation", labels.confidentialityNotice());
        }
        preview.warnings().forEach(warning -> form.text("Warning", warning.message()));
        WorkbookCoverSheet sheet = new WorkbookCoverSheet(preview, form);
        sheet.result();
        preview.trades().ifPresent(sheet::trades);
        sheet.checks();
        form.heading("The other sheets");
        others.forEach(other -> form.text(other.name(), other.note()));
        return form;
    }

    private void result() {
        Review review = preview.review();
        int largest = Math.min(LARGEST, proForma.rows().size());
        String top = IntStream.rangeClosed(1, largest)
                .mapToObj(rank -> "LARGE({Pro-forma:weight}," + rank + ")")
                .collect(Collectors.joining("+"));
        form.heading("Result", "", "Live: it follows the blue cells")
                .figure(
                        "Constituents",
                        new FormulaCell(
                                "COUNTIF({Pro-forma:index_shares},\">0\")", count(row -> row.indexShares() > 0)),
                        WHOLE,
                        NumberFormats.count(preview.current().size()) + " now")
                .figure("Additions", moves(Move.ADD), WHOLE, symbols(Move.ADD))
                .figure("Deletions", moves(Move.DELETE), WHOLE, symbols(Move.DELETE))
                .figure(
                        "One-way turnover",
                        new FormulaCell("SUMPRODUCT(ABS({Pro-forma:difference}))/2", proForma.turnover()),
                        PERCENT,
                        "Half the sum of the absolute changes of weight")
                .figure(
                        "Market value",
                        new FormulaCell("SUM({Pro-forma:market_value})", sum(row -> row.indexShares() * row.price())),
                        "\"$\"#,##0",
                        "Index shares × prices")
                .figure(
                        "Market value now",
                        new FormulaCell(
                                "SUM({Pro-forma:current_market_value})",
                                preview.current().stream()
                                        .mapToDouble(holding -> holding.indexShares() * holding.price())
                                        .sum()),
                        "\"$\"#,##0",
                        "Current index shares × prices")
                .figure(
                        "Largest weight",
                        new FormulaCell("MAX({Pro-forma:weight})", proForma.sumOfLargest(1, Row::weight)),
                        PERCENT,
                        "Prices move weights after any cap is applied")
                .figure(
                        "Largest " + largest + " together",
                        new FormulaCell(top, proForma.sumOfLargest(largest, Row::weight)),
                        PERCENT,
                        "");
        review.weighting()
                .trigger()
                .ifPresent(test -> form.figure(
                        "Room to the capping trigger",
                        test.distanceToTrigger(),
                        ReviewWorkbook.POINTS,
                        "Not live. " + ReviewSentences.trigger(review)));
    }

    private void trades(FundTrades trades) {
        double hardest = trades.rows().stream()
                .mapToDouble(FundTrades.Trade::daysOfVolume)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        form.heading("A tracking fund")
                .input("Fund size", trades.fundSize(), "\"$\"#,##0", "Type over it, and the Trades sheet follows")
                .figure("Purchases", new FormulaCell("SUMIF({Trades:value},\">0\")", trades.bought()), "\"$\"#,##0", "")
                .figure(
                        "Hardest trade, in days of volume",
                        Double.isNaN(hardest) ? "unknown" : new FormulaCell("MAX({Trades:days_of_volume})", hardest),
                        "#,##0.00",
                        "Of those whose volume is known");
    }

    private void checks() {
        form.heading("Checks")
                .check(
                        "Weights are as Reweigh calculated",
                        "SUMPRODUCT(ABS({Pro-forma:weight}-{Pro-forma:calculated_weight}))<1E-9",
                        true,
                        "If they differ, an input has been typed over, and the status above no longer speaks for these weights");
        addsUp("Weights sum to 100%", "weight", Row::weight);
        addsUp("Current weights sum to 100%", "current_weight", Row::currentWeight);
        // A name that drops out after the weighting takes its target with it.
        if (proForma.review().weighting().securities().size()
                == proForma.review().holdings().size()) {
            addsUp("Target weights sum to 100%", "target_weight", Row::targetWeight);
        }
        form.check(
                "Constituents tally",
                "COUNTIF({Pro-forma:current_index_shares},\">0\")+"
                        + moves(Move.ADD).expression() + "-"
                        + moves(Move.DELETE).expression() + "=COUNTIF({Pro-forma:index_shares},\">0\")",
                preview.current().stream()
                                        .filter(holding -> holding.indexShares() > 0)
                                        .count()
                                + proForma.rows(Move.ADD).size()
                                - proForma.rows(Move.DELETE).size()
                        == count(row -> row.indexShares() > 0),
                "Those now, plus additions, less deletions");
        preview.trades()
                .ifPresent(trades -> form.check(
                        "Purchases equal sales",
                        "ABS(SUM({Trades:value}))<=1E-9*{Cover#Fund size}",
                        Math.abs(sum(Row::difference)) <= 1e-9,
                        ""));
    }

    private void addsUp(String label, String column, ToDoubleFunction<Row> weight) {
        form.check(label, "ABS(SUM({Pro-forma:" + column + "})-1)<1E-9", Math.abs(sum(weight) - 1) < 1e-9, "");
    }

    private FormulaCell moves(Move move) {
        return new FormulaCell(
                "COUNTIF({Pro-forma:change},\"" + EnglishText.id(move) + "\")",
                proForma.rows(move).size());
    }

    private String symbols(Move move) {
        return EnglishText.andMore(
                preview.changes(move).stream()
                        .map(row -> preview.review().symbol(row.security()))
                        .toList(),
                8);
    }

    private long count(Predicate<Row> which) {
        return proForma.rows().stream().filter(which).count();
    }

    private double sum(ToDoubleFunction<Row> of) {
        return proForma.rows().stream().mapToDouble(of).sum();
    }
}
