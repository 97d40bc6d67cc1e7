package org.reweigh.ui.page.compare;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.table.TableContent;

/** The data of the Compare page's charts and tables. */
final class CompareChartsAndTables {

    private CompareChartsAndTables() {}

    private static Badge side(WeightComparison.Row row) {
        if (row.weight() > 0 && row.otherWeight() > 0) {
            return new Badge("Both", ColourRole.MUTED);
        }
        return row.weight() > 0 ? new Badge("Only here", ColourRole.GOOD) : new Badge("Only there", ColourRole.BAD);
    }

    static BarChartData bars(WeightComparison weights) {
        Stream<BarChartData.Bar> bars = weights.largestFirst().stream()
                .filter(row -> row.difference() != 0 && row.security().isPresent())
                .map(row -> BarChartData.Bar.change(
                        row.security().orElseThrow(),
                        row.symbol(),
                        row.otherWeight(),
                        row.weight(),
                        row.difference(),
                        () -> "%s %s\n%s here, %s there"
                                .formatted(
                                        row.symbol(),
                                        row.name(),
                                        NumberFormats.weight(row.weight()),
                                        NumberFormats.weight(row.otherWeight()))));
        return BarChartData.changes(
                bars,
                " pt",
                List.of(
                        LegendEntry.of("in both", ColourRole.NORMAL),
                        LegendEntry.of("+ only here", ColourRole.GOOD),
                        LegendEntry.of("− only there", ColourRole.BAD)));
    }

    static TableContent grid(WeightComparison weights) {
        return TableContent.of(weights.largestFirst())
                .selects(WeightComparison.Row::security)
                .column("Symbol", TableContent.Kind.KEY, WeightComparison.Row::symbol)
                .column("Name", TableContent.Kind.LONG, WeightComparison.Row::name)
                .column("Held", TableContent.Kind.CATEGORY, CompareChartsAndTables::side)
                .number("Here", WeightComparison.Row::weight, NumberFormats::weight)
                .number("There", WeightComparison.Row::otherWeight, NumberFormats::weight)
                .points("Difference", WeightComparison.Row::difference)
                .build("");
    }

    static LineChartData lines(LevelComparison levels) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(
                        new LineChartData.Line(
                                "Here",
                                ColourRole.NORMAL,
                                LineChartData.Stroke.SOLID,
                                rows.size(),
                                at -> rows.get(at).level()),
                        new LineChartData.Line(
                                "There",
                                ColourRole.ACTIVE,
                                LineChartData.Stroke.DASHED,
                                rows.size(),
                                at -> rows.get(at).otherLevel())),
                value -> NumberFormats.withoutTrailingZeros(value, 2),
                value -> NumberFormats.withDecimals(value, 2));
    }

    /** The difference as its own line, since two close levels overlap on a chart. */
    static LineChartData gap(LevelComparison levels) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(new LineChartData.Line(
                        "Here less there",
                        ColourRole.DEEP,
                        LineChartData.Stroke.FILLED,
                        rows.size(),
                        at -> rows.get(at).relative())),
                value -> NumberFormats.withoutTrailingZeros(value * 100, 6) + "%",
                value -> NumberFormats.signedPercent(value, 4));
    }

    private static LineChartData over(
            List<LevelComparison.Row> rows,
            List<LineChartData.Line> lines,
            DoubleFunction<String> axis,
            DoubleFunction<String> exact) {
        IntFunction<LocalDate> dates = at -> rows.get(at).date();
        return new LineChartData(lines, at -> dates.apply(at).toString(), Optional.of(dates), axis, exact, Map.of());
    }

    static TableContent grid(LevelComparison levels) {
        return TableContent.lastFirst(levels.rows())
                .column("Date", TableContent.Kind.KEY, LevelComparison.Row::date)
                .number("Here", LevelComparison.Row::level, value -> NumberFormats.withDecimals(value, 2))
                .number("There", LevelComparison.Row::otherLevel, value -> NumberFormats.withDecimals(value, 2))
                .number("Difference", LevelComparison.Row::difference, value -> NumberFormats.signed(value, 4))
                .number("In proportion", LevelComparison.Row::relative, value -> NumberFormats.signedPercent(value, 4))
                .build("");
    }
}
