package org.reweigh.ui.proforma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Standing;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Areas;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.Tone;

/** The data of the charts that compare a pro-forma with the running index. */
final class ProFormaCharts {

    private static final int MOST_INDUSTRIES = 12;

    private ProFormaCharts() {}

    private static Tone tone(Row row) {
        return row.move() == ProForma.Move.KEEP ? Tone.NORMAL : Tone.of(Standing.of(row.move()));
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
                        Standing.of(row.move()).label(),
                        Figures.weight(row.currentWeight()),
                        Figures.weight(row.weight()));
    }

    static Bars changes(ProForma proForma) {
        Review review = proForma.review();
        Stream<Bars.Bar> bars = proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                .map(row -> new Bars.Bar(
                        row.security(),
                        label(review, row),
                        row.difference() * 100,
                        Double.NaN,
                        tone(row),
                        tip(review, row)));
        List<Legend> legend = List.of(
                Legend.of("stays", Tone.NORMAL), Legend.of("+ added", Tone.GOOD), Legend.of("− deleted", Tone.BAD));
        return Bars.changes(bars, "", legend);
    }

    static Areas treemap(ProForma proForma) {
        Review review = proForma.review();
        return new Areas(
                proForma.largestFirst(Row::weight).stream()
                        .filter(row -> row.weight() > 0)
                        .map(row -> new Areas.Area(
                                row.security(), label(review, row), row.weight(), tone(row), tip(review, row)))
                        .toList(),
                List.of(Legend.of("stays", Tone.NORMAL), Legend.of("+ added", Tone.GOOD)));
    }

    static Lines concentration(ProForma proForma) {
        return new Lines(
                List.of(
                        Lines.Line.of(
                                "Now", Tone.ACTIVE, Lines.Stroke.DASHED, cumulative(proForma, Row::currentWeight)),
                        Lines.Line.of("Pro-forma", Tone.NORMAL, Lines.Stroke.SOLID, cumulative(proForma, Row::weight))),
                count -> "The " + Figures.count(count) + " largest",
                Optional.empty(),
                Figures::percent,
                weight -> Figures.percent(weight, 2),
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

    static Rows industries(ProForma proForma) {
        record Split(String name, double now, double proposed) {
            Split plus(Split other) {
                return new Split(name, now + other.now, proposed + other.proposed);
            }
        }
        int day = proForma.review().describedOn();
        Map<String, Split> byName = new TreeMap<>();
        for (Row row : proForma.rows()) {
            String name = row.security().text(ColumnType.INDUSTRY, day);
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
        return Rows.of(
                splits.stream()
                        .map(split -> new Rows.Row(
                                split.name(),
                                split.proposed(),
                                0,
                                split.now(),
                                Tone.NORMAL,
                                Figures.signed((split.proposed() - split.now()) * 100, 2),
                                Figures.percent(split.proposed(), 2),
                                split.name() + "\n" + Figures.percent(split.now(), 2) + " now, "
                                        + Figures.percent(split.proposed(), 2) + " pro-forma"))
                        .toList(),
                List.of(Legend.of("pro-forma", Tone.NORMAL), Legend.outline("now")));
    }
}
