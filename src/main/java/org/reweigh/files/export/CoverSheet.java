package org.reweigh.files.export;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.xlsx.FormSheet;
import org.reweigh.files.export.xlsx.Formula;
import org.reweigh.files.export.xlsx.Sheet;
import org.reweigh.files.export.xlsx.TableSheet;

/** The first sheet of a review's workbook: what it is, its totals as live formulas, checks on them, and what the other sheets hold. */
final class CoverSheet {
    private static final String WHOLE = "#,##0";
    private static final String PERCENT = "0.0000%";
    private static final int LARGEST = 5;

    private final Preview preview;
    private final ProForma proForma;
    private final FormSheet form;

    private CoverSheet(Preview preview, FormSheet form) {
        this.preview = preview;
        this.proForma = preview.proForma();
        this.form = form;
    }

    static Sheet of(Preview preview, List<TableSheet<?>> others) {
        Particulars particulars = new Particulars(preview);
        FormSheet form = new FormSheet("Cover", particulars.title()).heading("What this is");
        particulars.facts().forEach(form::text);
        preview.marks().changes().forEach(change -> form.text("The scenario supposes", change));
        particulars.dates().forEach(form::text);
        form.text("Sign-off", particulars.signOff());
        if (preview.confidential()) {
            form.text("Circulation", particulars.embargo());
        }
        preview.warnings().forEach(warning -> form.text("Warning", warning.message()));
        CoverSheet sheet = new CoverSheet(preview, form);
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
                        new Formula("COUNTIF({Pro-forma:index_shares},\">0\")", count(row -> row.indexShares() > 0)),
                        WHOLE,
                        Figures.count(preview.current().size()) + " now")
                .figure("Additions", moves(Move.ADD), WHOLE, symbols(Move.ADD))
                .figure("Deletions", moves(Move.DELETE), WHOLE, symbols(Move.DELETE))
                .figure(
                        "One-way turnover",
                        new Formula("SUMPRODUCT(ABS({Pro-forma:difference}))/2", proForma.turnover()),
                        PERCENT,
                        "Half the sum of the absolute changes of weight")
                .figure(
                        "Market value",
                        new Formula("SUM({Pro-forma:market_value})", sum(row -> row.indexShares() * row.price())),
                        "\"$\"#,##0",
                        "Index shares × prices")
                .named("market_value")
                .figure(
                        "Market value now",
                        new Formula(
                                "SUM({Pro-forma:current_market_value})",
                                preview.current().stream()
                                        .mapToDouble(holding -> holding.indexShares() * holding.price())
                                        .sum()),
                        "\"$\"#,##0",
                        "Current index shares × prices")
                .named("current_market_value")
                .figure(
                        "Largest weight",
                        new Formula("MAX({Pro-forma:weight})", proForma.largest(1, Row::weight)),
                        PERCENT,
                        "Prices move weights after any cap is applied")
                .figure(
                        "Largest " + largest + " together",
                        new Formula(top, proForma.largest(largest, Row::weight)),
                        PERCENT,
                        "");
        review.weighting()
                .triggerTest()
                .ifPresent(test -> form.figure(
                        "Room to the capping trigger",
                        test.room(),
                        ReviewWorkbook.POINTS,
                        "Not live. " + Narration.trigger(review)));
    }

    private void trades(Trades trades) {
        double hardest = trades.rows().stream()
                .mapToDouble(Trades.Trade::daysOfVolume)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        form.heading("A tracking fund")
                .input("Fund size", trades.fundSize(), "\"$\"#,##0", "Type over it, and the Trades sheet follows")
                .named("fund_size")
                .figure("Purchases", new Formula("SUMIF({Trades:value},\">0\")", trades.bought()), "\"$\"#,##0", "")
                .figure(
                        "Hardest trade, in days of volume",
                        Double.isNaN(hardest) ? "unknown" : new Formula("MAX({Trades:days_of_volume})", hardest),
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
                        "ABS(SUM({Trades:value}))<=1E-9*{Cover#fund_size}",
                        Math.abs(sum(Row::difference)) <= 1e-9,
                        ""));
    }

    private void addsUp(String label, String column, ToDoubleFunction<Row> weight) {
        form.check(label, "ABS(SUM({Pro-forma:" + column + "})-1)<1E-9", Math.abs(sum(weight) - 1) < 1e-9, "");
    }

    private Formula moves(Move move) {
        return new Formula(
                "COUNTIF({Pro-forma:change},\"" + Words.id(move) + "\")",
                proForma.rows(move).size());
    }

    private String symbols(Move move) {
        return Words.some(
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
