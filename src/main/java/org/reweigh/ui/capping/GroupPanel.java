package org.reweigh.ui.capping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Weighting;
import org.reweigh.core.rules.Cap;
import org.reweigh.core.rules.Grouping;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.Tone;

/** The sums that a cap limits, which bars for single names can't show. It has no rows if no cap limits a sum. */
public record GroupPanel(String title, Rows rows) {
    static final GroupPanel NONE = new GroupPanel("", Rows.EMPTY);

    private static final int MOST_ROWS = 11;

    /** For the cap that a step works on; failing that, the rule book's first cap on sums. */
    static GroupPanel of(Review review, int step) {
        Weighting weighting = review.weighting();
        return Stream.concat(
                        Stream.ofNullable(weighting.passes().get(step).source()),
                        review.rules().weighting().caps().stream())
                .filter(cap -> cap instanceof Cap.Group || cap instanceof Cap.Aggregate)
                .findFirst()
                .map(cap -> cap instanceof Cap.Group group
                        ? groups(review, step, group)
                        : heavy(review, step, (Cap.Aggregate) cap))
                .orElse(NONE);
    }

    private static GroupPanel groups(Review review, int step, Cap.Group cap) {
        List<Rows.Row> rows = sums(review, cap.by()).stream()
                .filter(sum -> cap.limits(sum.name()))
                .sorted(Comparator.comparingDouble(sum -> -sum.after(review, 0)))
                .limit(MOST_ROWS)
                .map(sum -> row(
                        sum.name(),
                        sum.after(review, step),
                        step == 0 ? Double.NaN : sum.after(review, step - 1),
                        cap.limit()))
                .toList();
        return new GroupPanel("Weight by " + cap.by().label(), against(rows, cap.limit()));
    }

    /** A running total, so that it shows at whom the limit is passed. */
    private static GroupPanel heavy(Review review, int step, Cap.Aggregate cap) {
        List<Sum> heavy = sums(review, cap.perIssuer() ? Grouping.ISSUER : null).stream()
                .filter(sum -> Tolerance.above(sum.after(review, step), cap.thoseAbove()))
                .sorted(Comparator.comparingDouble(sum -> -Tolerance.forRanking(sum.after(review, step))))
                .toList();
        List<Rows.Row> rows = new ArrayList<>();
        double total = 0;
        for (Sum sum : heavy) {
            total += sum.after(review, step);
            rows.add(row((rows.isEmpty() ? "" : "+ ") + sum.name(), total, Double.NaN, cap.sumLimit()));
        }
        return new GroupPanel(
                "Running total above " + Figures.percent(cap.thoseAbove()), against(rows, cap.sumLimit()));
    }

    private static Rows against(List<Rows.Row> rows, double limit) {
        return new Rows(rows, List.of(), limit, "limit " + Figures.percent(limit), -1);
    }

    private static Rows.Row row(String name, double weight, double before, double limit) {
        Tone tone =
                Tolerance.above(weight, limit) ? Tone.BAD : Tolerance.equal(weight, limit) ? Tone.DEEP : Tone.NORMAL;
        return new Rows.Row(
                name,
                weight,
                0,
                before,
                tone,
                tone == Tone.BAD ? "over" : "",
                Figures.percent(weight, 2),
                name + "\n" + Figures.weight(weight));
    }

    /** Without a grouping, each name is on its own. An issuer goes by its symbols. */
    private static List<Sum> sums(Review review, @Nullable Grouping by) {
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
        return by.places(securities, review.weighting().day()).entrySet().stream()
                .map(group -> by.equals(Grouping.ISSUER)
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
