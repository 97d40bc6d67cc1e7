package org.reweigh.ui.page.overview;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.core.weighting.TriggeredCapResult;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.ui.page.capping.TriggeredCapChart;

/**
 * A percentage that the Overview shows as a ring.
 *
 * @param fullScale the fraction at which the ring closes
 * @param alert whether a limit is passed
 */
public record OverviewGauge(String title, double fraction, double fullScale, boolean alert, String note) {
    static final OverviewGauge EMPTY = new OverviewGauge("", 0, 1, false, "");
    private static final int REVIEWS_AVERAGED = 4;

    public String value() {
        return NumberFormats.percent(fraction, fraction < 0.1 ? 2 : 1);
    }

    /** {@code 0–25%} */
    public String scale() {
        return "0–" + NumberFormats.percent(fullScale);
    }

    static OverviewGauge turnover(ProForma proForma, IndexHistory history) {
        Review review = proForma.review();
        ReviewDates.Kind kind = review.scheduled().kind();
        double[] past = PerformanceStatistics.lastTurnovers(history, kind, review.asOf(), REVIEWS_AVERAGED);
        double mean = Arrays.stream(past).average().orElse(0);
        String usual = NumberFormats.percent(mean, 2);
        String what = kind == ReviewDates.Kind.NEXT_OPEN ? "open" : EnglishText.id(kind);
        String note = switch (past.length) {
            case 0 -> "No earlier " + what + " to compare with";
            case 1 -> "The last " + what + " had " + usual;
            default -> "The last " + past.length + " " + what + "s averaged " + usual;
        };
        return new OverviewGauge(
                "One-way turnover", proForma.turnover(), scaleFor(Math.max(mean, proForma.turnover())), false, note);
    }

    /** The figure that decides whether caps apply, or else how concentrated the weights are. */
    static OverviewGauge concentration(ProForma proForma) {
        Review review = proForma.review();
        WeightingResult weighting = review.weighting();
        String title = "Largest weight on " + review.market().date(weighting.day());
        if (weighting.trigger().isPresent()) {
            return trigger(weighting.trigger().get(), title);
        }
        Optional<TriggeredCapResult> nearest = TriggeredCapChart.nearest(weighting);
        if (nearest.isPresent()) {
            return trigger(nearest.get());
        }
        List<Cap> caps = review.ruleBook().weighting().caps();
        if (caps.isEmpty() || review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return new OverviewGauge(
                    "Ten largest",
                    proForma.sumOfLargest(10, ProForma.Row::weight),
                    1,
                    false,
                    caps.isEmpty() ? "This rule book has no caps" : "Capped only on the base date");
        }
        double largest = Collections.max(weighting.passes().get(0).weights());
        boolean capped = weighting.passes().size() > 1;
        return new OverviewGauge(
                title,
                largest,
                scaleFor(largest),
                capped,
                capped
                        ? "Before capping. After it, the largest is "
                                + NumberFormats.percent(Collections.max(weighting.targets()), 2)
                        : "No weight is above its cap");
    }

    /** Of the trigger's two tests, shows the one that decides. */
    private static OverviewGauge trigger(CapTriggerResult test, String largestTitle) {
        WeightingRule.Trigger trigger = test.trigger();
        boolean single = test.distanceToTrigger() == trigger.largestAbove() - test.largest();
        double limit = single ? trigger.largestAbove() : trigger.heavySumAbove();
        return new OverviewGauge(
                single ? largestTitle : "Weights above " + NumberFormats.percent(trigger.heavyAbove()),
                single ? test.largest() : test.heavySum(),
                single ? scaleFor(Math.max(limit, test.largest())) : 1,
                test.fires(),
                against(limit, test.fires()));
    }

    private static OverviewGauge trigger(TriggeredCapResult test) {
        TriggeredCap cap = test.cap();
        return new OverviewGauge(
                cap instanceof TriggeredCap.OnGroup group
                        ? EnglishText.capitalized(group.group())
                        : "Largest " + cap.scope().unit(),
                test.found(),
                scaleFor(Math.max(cap.trigger(), test.found())),
                test.fires(),
                against(cap.trigger(), test.fires()));
    }

    private static String against(double trigger, boolean fires) {
        return (fires ? "Before capping: above the %s trigger, so caps apply" : "Within the %s trigger")
                .formatted(NumberFormats.percent(trigger));
    }

    private static double scaleFor(double fraction) {
        return DoubleStream.of(0.01, 0.05, 0.1, 0.25, 0.5)
                .filter(scale -> scale > fraction * 1.1)
                .findFirst()
                .orElse(1);
    }
}
