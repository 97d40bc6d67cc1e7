package org.reweigh.ui.page.compare;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.ComparisonStatistics;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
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

    private static Badge side(WeightComparison.Row row, ComparisonResult.Names names) {
        if (row.weight() > 0 && row.otherWeight() > 0) {
            return new Badge("Both", ColourRole.MUTED);
        }
        return row.weight() > 0
                ? new Badge("Only " + names.name(), ColourRole.GOOD)
                : new Badge("Only " + names.otherName(), ColourRole.BAD);
    }

    static BarChartData bars(WeightComparison weights, ComparisonResult.Names names) {
        Stream<BarChartData.Bar> bars = weights.largestFirst().stream()
                .filter(row -> row.difference() != 0 && row.security().isPresent())
                .map(row -> BarChartData.Bar.change(
                        row.security().orElseThrow(),
                        row.symbol(),
                        row.otherWeight(),
                        row.weight(),
                        row.difference(),
                        () -> "%s %s\n%s in %s, %s in %s"
                                .formatted(
                                        row.symbol(),
                                        row.name(),
                                        NumberFormats.weight(row.weight()),
                                        names.name(),
                                        NumberFormats.weight(row.otherWeight()),
                                        names.otherName())));
        return BarChartData.changes(
                bars,
                " pt",
                List.of(
                        LegendEntry.of("in both", ColourRole.NORMAL),
                        LegendEntry.of("+ only " + names.name(), ColourRole.GOOD),
                        LegendEntry.of("− only " + names.otherName(), ColourRole.BAD)));
    }

    static TableContent grid(WeightComparison weights, ComparisonResult.Names names) {
        return TableContent.of(weights.largestFirst())
                .selects(WeightComparison.Row::security)
                .column("Symbol", TableContent.Kind.KEY, WeightComparison.Row::symbol)
                .column("Name", TableContent.Kind.LONG, WeightComparison.Row::name)
                .column("Held by", TableContent.Kind.CATEGORY, row -> side(row, names))
                .number(names.name(), WeightComparison.Row::weight, NumberFormats::weight)
                .number(names.otherName(), WeightComparison.Row::otherWeight, NumberFormats::weight)
                .points("Difference", WeightComparison.Row::difference)
                .build("");
    }

    static TableContent grid(Scorecard score, Review review) {
        return TableContent.of(score.errorsFirst())
                .selects(Scorecard.Row::security)
                .column("Symbol", TableContent.Kind.KEY, Scorecard.Row::symbol)
                .column(
                        "Name",
                        TableContent.Kind.LONG,
                        row -> row.security().map(review::name).orElse(""))
                .column("Verdict", TableContent.Kind.CATEGORY, row -> badge(row.verdict()))
                .column("Predicted", TableContent.Kind.TEXT, row -> EnglishText.label(row.predicted()))
                .column("Actual", TableContent.Kind.TEXT, row -> EnglishText.label(row.actual()))
                .column("Why the review did otherwise", TableContent.Kind.PROSE, Scorecard.Row::reason)
                .build("No additions or deletions.");
    }

    private static Badge badge(Scorecard.Verdict verdict) {
        return switch (verdict) {
            case HIT -> new Badge("Hit", ColourRole.GOOD);
            case MISSED -> new Badge("Missed", ColourRole.BAD);
            case FALSE -> new Badge("False call", ColourRole.ACTIVE);
        };
    }

    static LineChartData lines(LevelComparison levels, ComparisonResult.Names names) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(
                        new LineChartData.Line(
                                names.name(),
                                ColourRole.NORMAL,
                                LineChartData.Stroke.SOLID,
                                rows.size(),
                                at -> rows.get(at).level()),
                        new LineChartData.Line(
                                names.otherName(),
                                ColourRole.ACTIVE,
                                LineChartData.Stroke.DASHED,
                                rows.size(),
                                at -> rows.get(at).otherLevel())),
                value -> NumberFormats.withoutTrailingZeros(value, 2),
                value -> NumberFormats.withDecimals(value, 2));
    }

    /** The difference as its own line, since two close levels overlap on a chart. */
    static LineChartData gap(LevelComparison levels, ComparisonResult.Names names) {
        List<LevelComparison.Row> rows = levels.rows();
        return over(
                rows,
                List.of(new LineChartData.Line(
                        "Difference, as a share of " + names.otherName(),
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

    static TableContent grid(LevelComparison levels, ComparisonResult.Names names) {
        return TableContent.lastFirst(levels.rows())
                .column("Date", TableContent.Kind.KEY, LevelComparison.Row::date)
                .number(names.name(), LevelComparison.Row::level, value -> NumberFormats.withDecimals(value, 2))
                .number(
                        names.otherName(),
                        LevelComparison.Row::otherLevel,
                        value -> NumberFormats.withDecimals(value, 2))
                .number("Difference", LevelComparison.Row::difference, value -> NumberFormats.signed(value, 4))
                .number(
                        "Difference in %",
                        LevelComparison.Row::relative, value -> NumberFormats.signedPercent(value, 4))
                .build("");
    }

    static List<List<String>> statistics(ComparisonResult compared) {
        ComparisonResult.Names names = compared.names();
        return compared.statistics()
                .map(both -> List.of(
                        List.of(period(compared.levels().orElseThrow()), names.name(), names.otherName()),
                        row("Return", both, figures -> NumberFormats.signedPercent(figures.periodReturn(), 2)),
                        row("Volatility, a year", both, figures -> NumberFormats.percent(figures.volatility(), 2)),
                        row("Deepest drawdown", both, figures -> NumberFormats.percent(figures.drawdown(), 2)),
                        row("One-way turnover", both, figures -> NumberFormats.percent(figures.turnover(), 2)),
                        List.of("Tracking error, a year", NumberFormats.percent(both.trackingError(), 2))))
                .orElse(List.of());
    }

    private static List<String> row(
            String name, ComparisonStatistics both, Function<ComparisonStatistics.Figures, String> figure) {
        return List.of(name, figure.apply(both.figures()), figure.apply(both.otherFigures()));
    }

    private static String period(LevelComparison levels) {
        return levels.first().date() + " to " + levels.last().date();
    }
}
