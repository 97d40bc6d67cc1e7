package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.analysis.Compared;
import org.reweigh.core.analysis.LevelComparison;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.history.History;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** The tables of a comparison. */
public final class ComparisonReport {
    private static final String FILE = "comparison";

    private ComparisonReport() {}

    public static Report of(Compared compared, Review review, Marks marks) {
        return of(
                compared,
                new Summary(marks.workspace(), review.index().withMethodology(review.rules()))
                        .add("review", review.scheduled().name())
                        .add("status", marks.status(review))
                        .add("as_of", review.asOfDate()));
    }

    public static Report of(Compared compared, History history, String workspace) {
        return of(
                compared,
                new Summary(workspace, history.indexAsRun())
                        .add("last_date", history.market().date(history.lastDay())));
    }

    private static Report of(Compared compared, Summary summary) {
        List<Table<?>> tables = new ArrayList<>();
        summary.add("other_side", compared.otherSide());
        compared.weights().ifPresent(weights -> {
            summary.add("largest_difference", weights.largest().difference())
                    .add("largest_difference_symbol", weights.largest().symbol())
                    .add("only_here", weights.onlyHere().size())
                    .add("only_there", weights.onlyThere().size())
                    .add("distance", weights.distance());
            tables.add(Table.of(FILE, "Comparison", weights.rows())
                    .text("symbol", WeightComparison.Row::symbol)
                    .with("weight", Format.WEIGHT, WeightComparison.Row::weight)
                    .with("other_weight", Format.WEIGHT, WeightComparison.Row::otherWeight)
                    .with("difference", Format.WEIGHT, WeightComparison.Row::difference)
                    .text("name", WeightComparison.Row::name));
        });
        compared.levels().ifPresent(levels -> {
            summary.add("levels", Words.id(levels.version()))
                    .add("largest_relative_difference", levels.largest().relative())
                    .add("largest_relative_difference_date", levels.largest().date());
            boolean alone = tables.isEmpty();
            tables.add(Table.of(
                            alone ? FILE : FILE + "-levels",
                            alone ? "Comparison" : "Comparison of levels",
                            levels.rows())
                    .with("date", Format.DATE, LevelComparison.Row::date)
                    .with("level", Format.DECIMAL, LevelComparison.Row::level)
                    .with("other_level", Format.DECIMAL, LevelComparison.Row::otherLevel)
                    .with("difference", Format.DECIMAL, LevelComparison.Row::difference)
                    .with("relative_difference", Format.WEIGHT, LevelComparison.Row::relative));
        });
        for (int i = 0; i < compared.notes().size(); i++) {
            summary.add("note_" + (i + 1), compared.notes().get(i));
        }
        tables.add(0, summary.table());
        return new Report(FILE, List.copyOf(tables));
    }
}
