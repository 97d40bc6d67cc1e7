package org.reweigh.ui.page.proforma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.chart.TreemapData;

/** The data of the charts that compare a pro-forma with the running index. */
public final class ProFormaCharts {

    private static final int MOST_INDUSTRIES = 12;

    private ProFormaCharts() {}

    private static ColourRole tone(Row row) {
        return row.move() == ProForma.Move.KEEP ? ColourRole.NORMAL : ColourRole.of(MembershipOutcome.of(row.move()));
    }

    private static String label(Review review, Row row) {
        String sign = switch (row.move()) {
            case ADD -> "+";
            case KEEP -> "";
            case DELETE -> "−";
        };
        return sign + review.symbol(row.security());
    }

    private static Supplier<String> tip(Review review, Row row) {
        return () -> "%s %s\n%s: %s now, %s pro-forma"
                .formatted(
                        review.symbol(row.security()),
                        review.name(row.security()),
                        MembershipOutcome.of(row.move()).label(),
                        NumberFormats.weight(row.currentWeight()),
                        NumberFormats.weight(row.weight()));
    }

    public static BarChartData changes(ProForma proForma) {
        Review review = proForma.review();
        Stream<BarChartData.Bar> bars =
                proForma.largest(BarChartData.MOST_CHANGES, row -> Math.abs(row.difference())).stream()
                        .map(row -> new BarChartData.Bar(
                                row.security(),
                                label(review, row),
                                row.difference() * 100,
                                Double.NaN,
                                tone(row),
                                tip(review, row)));
        List<LegendEntry> legend = List.of(
                LegendEntry.of("stays", ColourRole.NORMAL),
                LegendEntry.of("+ added", ColourRole.GOOD),
                LegendEntry.of("− deleted", ColourRole.BAD));
        return BarChartData.changes(bars, "", legend);
    }

    static TreemapData treemap(ProForma proForma) {
        Review review = proForma.review();
        boolean grouped = review.market().columns().contains(UniverseColumnType.INDUSTRY);
        List<String> industries = new ColumnGrouping(UniverseColumnType.INDUSTRY)
                .groupNames(review.market().securities(), review.universeDay());
        return new TreemapData(proForma.largestFirst(Row::weight).stream()
                .filter(row -> row.weight() > 0)
                .map(row -> new TreemapData.Area(
                        row.security(),
                        label(review, row),
                        industries
                                .get(row.security().id())
                                .transform(name -> name.isEmpty() && grouped ? "Unknown" : name),
                        row.weight(),
                        row.difference(),
                        tip(review, row)))
                .toList());
    }

    static LineChartData concentration(ProForma proForma) {
        return new LineChartData(
                List.of(
                        LineChartData.Line.of(
                                "Index now",
                                ColourRole.ACTIVE,
                                LineChartData.Stroke.DASHED,
                                cumulative(proForma, Row::currentWeight)),
                        LineChartData.Line.of(
                                "Pro-forma",
                                ColourRole.NORMAL,
                                LineChartData.Stroke.SOLID,
                                cumulative(proForma, Row::weight))),
                count -> "The " + NumberFormats.count(count) + " largest",
                Optional.empty(),
                NumberFormats::percent,
                weight -> NumberFormats.percent(weight, 2),
                Map.of());
    }

    private static double[] cumulative(ProForma proForma, ToDoubleFunction<Row> weight) {
        double[] weights = proForma.rows().stream()
                .mapToDouble(weight)
                .filter(each -> each > 0)
                .sorted()
                .toArray();
        double[] sums = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            sums[i + 1] = sums[i] + weights[weights.length - 1 - i];
        }
        return sums;
    }

    static HorizontalBarChartData industries(ProForma proForma) {
        record Split(String name, double now, double proposed) {
            Split plus(Split other) {
                return new Split(name, now + other.now, proposed + other.proposed);
            }
        }
        int day = proForma.review().universeDay();
        Map<String, Split> byName = new TreeMap<>();
        List<String> industries = new ColumnGrouping(UniverseColumnType.INDUSTRY)
                .groupNames(proForma.review().market().securities(), day);
        for (Row row : proForma.rows()) {
            String name = industries.get(row.security().id());
            byName.merge(
                    name, new Split(name.isEmpty() ? "Unknown" : name, row.currentWeight(), row.weight()), Split::plus);
        }
        List<Split> splits = new ArrayList<>(byName.values());
        splits.sort(Comparator.comparingDouble(split -> -(float) split.proposed()));
        if (splits.size() > MOST_INDUSTRIES) {
            List<Split> rest = splits.subList(MOST_INDUSTRIES - 1, splits.size());
            Split others = rest.stream().reduce(new Split(rest.size() + " others", 0, 0), Split::plus);
            rest.clear();
            splits.add(others);
        }
        return HorizontalBarChartData.of(
                splits.stream()
                        .map(split -> new HorizontalBarChartData.Row(
                                split.name(),
                                split.proposed(),
                                0,
                                split.now(),
                                ColourRole.NORMAL,
                                NumberFormats.signed((split.proposed() - split.now()) * 100, 2),
                                NumberFormats.percent(split.proposed(), 2),
                                split.name() + "\n" + NumberFormats.percent(split.now(), 2) + " now, "
                                        + NumberFormats.percent(split.proposed(), 2) + " pro-forma"))
                        .toList(),
                List.of(LegendEntry.of("pro-forma", ColourRole.NORMAL), LegendEntry.outline("now")));
    }
}
