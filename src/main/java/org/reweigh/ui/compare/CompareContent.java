package org.reweigh.ui.compare;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.reweigh.core.analysis.LevelComparison;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.Tone;

/** The data of the Compare page's charts and tables. */
final class CompareContent {

    private CompareContent() {}

    private static Badge side(WeightComparison.Row row) {
        if (row.weight() > 0 && row.otherWeight() > 0) {
            return new Badge("Both", Tone.MUTED);
        }
        return row.weight() > 0 ? new Badge("Only here", Tone.GOOD) : new Badge("Only there", Tone.BAD);
    }

    static Bars bars(WeightComparison weights) {
        Stream<Bars.Bar> bars = weights.largestFirst().stream()
                .filter(row -> row.difference() != 0 && row.security().isPresent())
                .map(row -> Bars.Bar.change(
                        row.security().orElseThrow(),
                        row.symbol(),
                        row.otherWeight(),
                        row.weight(),
                        row.difference(),
                        () -> "%s %s\n%s here, %s there"
                                .formatted(
                                        row.symbol(),
                                        row.name(),
                                        Figures.weight(row.weight()),
                                        Figures.weight(row.otherWeight()))));
        return Bars.changes(
                bars,
                " pt",
                List.of(
                        Legend.of("in both", Tone.NORMAL),
                        Legend.of("+ only here", Tone.GOOD),
                        Legend.of("− only there", Tone.BAD)));
    }

    static Grid grid(WeightComparison weights) {
        return Grid.of(weights.largestFirst())
                .selects(WeightComparison.Row::security)
                .column("Symbol", Grid.Kind.KEY, WeightComparison.Row::symbol)
                .column("Name", Grid.Kind.LONG, WeightComparison.Row::name)
                .column("Held", Grid.Kind.CATEGORY, CompareContent::side)
                .number("Here", WeightComparison.Row::weight, Figures::weight)
                .number("There", WeightComparison.Row::otherWeight, Figures::weight)
                .points("Difference", WeightComparison.Row::difference)
                .build("");
    }

    static Lines lines(LevelComparison levels) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(
                        new Lines.Line(
                                "Here",
                                Tone.NORMAL,
                                Lines.Stroke.SOLID,
                                rows.size(),
                                at -> rows.get(at).level()),
                        new Lines.Line(
                                "There",
                                Tone.ACTIVE,
                                Lines.Stroke.DASHED,
                                rows.size(),
                                at -> rows.get(at).otherLevel())),
                value -> Figures.trimmed(value, 2),
                value -> Figures.fixed(value, 2));
    }

    /** Levels that are close can't be told apart as two lines. */
    static Lines gap(LevelComparison levels) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(new Lines.Line(
                        "Here less there",
                        Tone.DEEP,
                        Lines.Stroke.FILLED,
                        rows.size(),
                        at -> rows.get(at).relative())),
                value -> Figures.trimmed(value * 100, 6) + "%",
                value -> Figures.signedPercent(value, 4));
    }

    private static Lines over(
            List<LevelComparison.Row> rows,
            List<Lines.Line> lines,
            DoubleFunction<String> axis,
            DoubleFunction<String> exact) {
        IntFunction<LocalDate> dates = at -> rows.get(at).date();
        return new Lines(lines, at -> dates.apply(at).toString(), Optional.of(dates), axis, exact, Map.of());
    }

    static Grid grid(LevelComparison levels) {
        return Grid.lastFirst(levels.rows())
                .column("Date", Grid.Kind.KEY, LevelComparison.Row::date)
                .number("Here", LevelComparison.Row::level, value -> Figures.fixed(value, 2))
                .number("There", LevelComparison.Row::otherLevel, value -> Figures.fixed(value, 2))
                .number("Difference", LevelComparison.Row::difference, value -> Figures.signed(value, 4))
                .number("In proportion", LevelComparison.Row::relative, value -> Figures.signedPercent(value, 4))
                .build("");
    }
}
