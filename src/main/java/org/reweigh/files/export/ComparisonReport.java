package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.ComparisonStatistics;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The tables of a comparison. */
public final class ComparisonReport {
    private static final String FILE = "comparison";

    private ComparisonReport() {}

    public static ReportFiles of(ComparisonResult compared, Review review, PreviewOrigin origin) {
        return of(
                compared,
                new SummaryTable(origin.workspace(), review.index().withRuleBook(review.ruleBook()))
                        .add("review", review.scheduled().name())
                        .add("status", origin.status(review))
                        .add("as_of", review.asOfDate()));
    }

    public static ReportFiles of(ComparisonResult compared, IndexHistory history, String workspace) {
        return of(
                compared,
                new SummaryTable(workspace, history.indexAsRun())
                        .add("last_date", history.market().date(history.lastDay())));
    }

    private static ReportFiles of(ComparisonResult compared, SummaryTable summary) {
        List<OutputTable<?>> tables = new ArrayList<>();
        summary.add("other_side", compared.otherSide());
        compared.weights().ifPresent(weights -> {
            summary.add("largest_difference", weights.largest().difference())
                    .add("largest_difference_symbol", weights.largest().symbol())
                    .add("only_here", weights.onlyHere().size())
                    .add("only_there", weights.onlyThere().size())
                    .add("distance", weights.turnover());
            tables.add(OutputTable.of(FILE, "Comparison", weights.rows())
                    .text("symbol", WeightComparison.Row::symbol)
                    .with("weight", Format.WEIGHT, WeightComparison.Row::weight)
                    .with("other_weight", Format.WEIGHT, WeightComparison.Row::otherWeight)
                    .with("difference", Format.WEIGHT, WeightComparison.Row::difference)
                    .text("name", WeightComparison.Row::name));
        });
        compared.levels().ifPresent(levels -> {
            summary.add("levels", EnglishText.id(levels.version()))
                    .add("largest_relative_difference", levels.largest().relative())
                    .add("largest_relative_difference_date", levels.largest().date());
            boolean alone = tables.isEmpty();
            tables.add(OutputTable.of(
                            alone ? FILE : FILE + "-levels",
                            alone ? "Comparison" : "Comparison of levels",
                            levels.rows())
                    .with("date", Format.DATE, LevelComparison.Row::date)
                    .with("level", Format.DECIMAL, LevelComparison.Row::level)
                    .with("other_level", Format.DECIMAL, LevelComparison.Row::otherLevel)
                    .with("difference", Format.DECIMAL, LevelComparison.Row::difference)
                    .with("relative_difference", Format.WEIGHT, LevelComparison.Row::relative));
        });
        List<String> notes = new ArrayList<>(compared.notes());
        compared.scorecard().ifPresent(score -> {
            summary.add("hits", score.count(Scorecard.Verdict.HIT))
                    .add("missed", score.count(Scorecard.Verdict.MISSED))
                    .add("false", score.count(Scorecard.Verdict.FALSE));
            notes.addAll(score.notes());
            tables.add(OutputTable.of("scorecard", "Scorecard", score.rows())
                    .text("symbol", Scorecard.Row::symbol)
                    .text("predicted", row -> EnglishText.id(row.predicted()))
                    .text("actual", row -> EnglishText.id(row.actual()))
                    .text("verdict", row -> EnglishText.id(row.verdict()))
                    .text("reason", Scorecard.Row::reason));
        });
        for (int i = 0; i < notes.size(); i++) {
            summary.add("note_" + (i + 1), notes.get(i));
        }
        compared.statistics().ifPresent(statistics -> {
            addFigures(summary, "", statistics.figures());
            addFigures(summary, "other_", statistics.otherFigures());
            addIfKnown(summary, "tracking_error", statistics.trackingError());
        });
        tables.add(0, summary.table());
        return new ReportFiles(FILE, List.copyOf(tables));
    }

    private static void addFigures(SummaryTable summary, String prefix, ComparisonStatistics.Figures figures) {
        addIfKnown(summary, prefix + "return", figures.periodReturn());
        addIfKnown(summary, prefix + "volatility", figures.volatility());
        addIfKnown(summary, prefix + "drawdown", figures.drawdown());
        addIfKnown(summary, prefix + "turnover", figures.turnover());
    }

    private static void addIfKnown(SummaryTable summary, String item, double value) {
        if (Double.isFinite(value)) {
            summary.add(item, value);
        }
    }
}
