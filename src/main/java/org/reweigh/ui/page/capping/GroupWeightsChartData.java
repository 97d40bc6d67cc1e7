package org.reweigh.ui.page.capping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Capping page's chart of group totals against their cap. It has no rows if no cap limits a sum. */
public record GroupWeightsChartData(String title, HorizontalBarChartData rows) {
    static final GroupWeightsChartData NONE = new GroupWeightsChartData("", HorizontalBarChartData.EMPTY);

    private static final int MOST_ROWS = 11;

    /** For the cap that a step works on; failing that, the rule book's first cap on sums. */
    static GroupWeightsChartData of(WorkspaceSnapshot shown, int step) {
        Review review = shown.review().orElseThrow();
        WeightingResult weighting = review.weighting();
        return Stream.concat(
                        Stream.ofNullable(weighting.passes().get(step).source()),
                        review.ruleBook().weighting().caps().stream())
                .filter(cap -> cap instanceof Cap.Group || cap instanceof Cap.Aggregate)
                .findFirst()
                .map(cap -> cap instanceof Cap.Group group
                        ? groups(review, step, group, CapChartLines.adjustable(shown, cap, "limit"))
                        : heavy(review, step, (Cap.Aggregate) cap, CapChartLines.adjustable(shown, cap, "sum_limit")))
                .orElse(NONE);
    }

    private static GroupWeightsChartData groups(
            Review review, int step, Cap.Group cap, Optional<AdjustableLimit> line) {
        List<HorizontalBarChartData.Row> rows = sums(review, cap.by()).stream()
                .filter(sum -> cap.limits(sum.name()))
                .sorted(Comparator.comparingDouble(sum -> -sum.after(review, 0)))
                .limit(MOST_ROWS)
                .map(sum -> row(
                        sum.name(),
                        sum.after(review, step),
                        step == 0 ? Double.NaN : sum.after(review, step - 1),
                        cap.limit()))
                .toList();
        return new GroupWeightsChartData("Weight by " + cap.by().label(), against(rows, cap.limit(), line));
    }

    /** Running totals of the weights above an aggregate cap's threshold, to show where the sum passes its limit. */
    private static GroupWeightsChartData heavy(
            Review review, int step, Cap.Aggregate cap, Optional<AdjustableLimit> line) {
        List<Sum> heavy = sums(review, cap.perIssuer() ? ColumnGrouping.ISSUER : null).stream()
                .filter(sum -> Tolerance.above(sum.after(review, step), cap.thoseAbove()))
                .sorted(Comparator.comparingDouble(sum -> -Tolerance.forRanking(sum.after(review, step))))
                .toList();
        List<HorizontalBarChartData.Row> rows = new ArrayList<>();
        double total = 0;
        for (Sum sum : heavy) {
            total += sum.after(review, step);
            rows.add(row((rows.isEmpty() ? "" : "+ ") + sum.name(), total, Double.NaN, cap.sumLimit()));
        }
        return new GroupWeightsChartData(
                "Running total above " + NumberFormats.percent(cap.thoseAbove()), against(rows, cap.sumLimit(), line));
    }

    private static HorizontalBarChartData against(
            List<HorizontalBarChartData.Row> rows, double limit, Optional<AdjustableLimit> line) {
        return new HorizontalBarChartData(
                rows, List.of(), limit, "cap " + NumberFormats.percent(limit), -1, line, Optional.empty());
    }

    private static HorizontalBarChartData.Row row(String name, double weight, double before, double limit) {
        ColourRole tone = Tolerance.above(weight, limit)
                ? ColourRole.BAD
                : Tolerance.equal(weight, limit) ? ColourRole.DEEP : ColourRole.NORMAL;
        return new HorizontalBarChartData.Row(
                name,
                weight,
                0,
                before,
                tone,
                tone == ColourRole.BAD ? "above the cap" : "",
                NumberFormats.percent(weight, 2),
                name + "\n" + NumberFormats.weight(weight));
    }

    /** Without a grouping, each name is on its own. An issuer goes by its symbols. */
    private static List<Sum> sums(Review review, @Nullable ColumnGrouping by) {
        List<Security> securities = review.weighting().securities();
        Function<List<Integer>, Sum> bySymbols = places -> new Sum(
                places.stream()
                        .map(place -> review.symbol(securities.get(place)))
                        .collect(Collectors.joining("/")),
                places);
        if (by == null) {
            return IntStream.range(0, securities.size())
                    .mapToObj(place -> bySymbols.apply(List.of(place)))
                    .toList();
        }
        return by.positionsByGroup(securities, review.weighting().day()).entrySet().stream()
                .map(group -> by.equals(ColumnGrouping.ISSUER)
                        ? bySymbols.apply(group.getValue())
                        : new Sum(group.getKey(), group.getValue()))
                .toList();
    }

    private record Sum(String name, List<Integer> places) {
        double after(Review review, int step) {
            return places.stream()
                    .mapToDouble(review.weighting().passes().get(step).weights()::get)
                    .sum();
        }
    }
}
