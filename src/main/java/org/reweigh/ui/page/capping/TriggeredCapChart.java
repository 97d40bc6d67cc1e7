package org.reweigh.ui.page.capping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.TriggeredCapResult;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Capping page's chart of one cap with a trigger and a target: what its test weighed, against the two. */
public final class TriggeredCapChart {
    private static final int MOST_ROWS = 7;

    private final Review review;
    private final TriggeredCap cap;
    private final List<CappingPass> passes;

    private TriggeredCapChart(Review review, TriggeredCap cap) {
        this.review = review;
        this.cap = cap;
        passes = review.weighting().passes();
    }

    /** The first test that fired, or else the one that came nearest. Either is of the initial weights. */
    public static Optional<TriggeredCapResult> nearest(WeightingResult weighting) {
        List<TriggeredCapResult> tests = weighting.ownTests();
        return tests.stream()
                .filter(TriggeredCapResult::fires)
                .findFirst()
                .or(() -> tests.stream()
                        .min(Comparator.comparingDouble(test -> test.cap().trigger() - test.found())));
    }

    /** Shows the cap's last cut up to a step, or else its first test. */
    static GroupWeightsChartData of(WorkspaceSnapshot shown, TriggeredCap cap, int step) {
        TriggeredCapChart chart = new TriggeredCapChart(shown.review().orElseThrow(), cap);
        List<TriggeredCapResult> tests = chart.review.weighting().ownTests().stream()
                .filter(test -> test.cap().equals(cap))
                .toList();
        Optional<TriggeredCapResult> cut = tests.stream()
                .filter(test -> test.fires() && chart.cutAt(test) <= step)
                .reduce((earlier, later) -> later);
        TriggeredCapResult test = cut.orElse(tests.get(0));
        int testedAt = chart.testedAt(test);
        String when = testedAt > 0
                ? "after "
                        + EnglishText.uncapitalized(chart.passes.get(testedAt).label()) + ", "
                : chart.passes.size() > 1 ? "before capping, " : "";
        return new GroupWeightsChartData(
                EnglishText.capitalized(when + test.finding())
                        + (cut.isEmpty() ? "" : cap instanceof TriggeredCap.OnGroup ? ": scaled" : ": cut"),
                new HorizontalBarChartData(
                        chart.rows(test, cut.isPresent()),
                        List.of(),
                        cap.trigger(),
                        "trigger " + NumberFormats.percent(cap.trigger()),
                        -1,
                        CapChartLines.adjustable(shown, cap, "trigger_above"),
                        Optional.of(new HorizontalBarChartData.Line(
                                cap.target(),
                                "target " + NumberFormats.percent(cap.target()),
                                CapChartLines.adjustable(shown, cap, "target")))));
    }

    /** The first step that has the weights which a test found. */
    private int testedAt(TriggeredCapResult test) {
        return IntStream.range(0, passes.size())
                .filter(step -> Tolerance.equal(sum(test.holders(), step), test.found()))
                .findFirst()
                .orElseThrow();
    }

    /** The step at which a test that fired had its effect. */
    private int cutAt(TriggeredCapResult test) {
        return IntStream.range(testedAt(test), passes.size())
                .filter(step -> Tolerance.below(sum(test.holders(), step), test.found()))
                .findFirst()
                .orElse(passes.size() - 1);
    }

    /** A group's sum, then its members. */
    private List<HorizontalBarChartData.Row> rows(TriggeredCapResult test, boolean cut) {
        List<List<Integer>> holders = test.holders();
        List<HorizontalBarChartData.Row> rows = new ArrayList<>();
        ColourRole tone = cut ? ColourRole.ACTIVE : ColourRole.NORMAL;
        ColourRole whole = test.fires() && !cut ? ColourRole.BAD : tone;
        boolean group = cap instanceof TriggeredCap.OnGroup;
        if (group) {
            rows.add(row("Sum", holders, whole, test, cut));
        }
        int named = holders.size() > MOST_ROWS ? MOST_ROWS - 1 : holders.size();
        holders.subList(0, named)
                .forEach(holder -> rows.add(row(symbols(holder), List.of(holder), group ? tone : whole, test, cut)));
        if (named < holders.size()) {
            rows.add(row((holders.size() - named) + " more", holders.subList(named, holders.size()), tone, test, cut));
        }
        return rows;
    }

    private HorizontalBarChartData.Row row(
            String name, List<List<Integer>> holders, ColourRole tone, TriggeredCapResult test, boolean cut) {
        double before = sum(holders, testedAt(test));
        double weight = cut ? sum(holders, cutAt(test)) : before;
        return new HorizontalBarChartData.Row(
                name,
                weight,
                0,
                cut ? before : Double.NaN,
                tone,
                "",
                NumberFormats.percent(weight, 2),
                holders.stream().map(this::symbols).collect(Collectors.joining(", ")) + "\n"
                        + NumberFormats.weight(weight) + (cut ? ", from " + NumberFormats.weight(before) : ""));
    }

    private String symbols(List<Integer> holder) {
        return holder.stream()
                .map(review.weighting().securities()::get)
                .map(review::symbol)
                .collect(Collectors.joining("/"));
    }

    private double sum(List<List<Integer>> holders, int step) {
        return holders.stream()
                .flatMap(List::stream)
                .mapToDouble(passes.get(step).weights()::get)
                .sum();
    }
}
