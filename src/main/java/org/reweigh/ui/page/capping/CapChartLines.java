package org.reweigh.ui.page.capping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.ui.model.chart.BarChartData;

/** The cap and trigger lines on the Capping page's chart. */
final class CapChartLines {
    private CapChartLines() {}

    static List<BarChartData.Limit> of(Review review, CappingPass pass) {
        int size = review.weighting().securities().size();
        Optional<CapTriggerResult> test = review.weighting().trigger();
        if (pass.stage() == 0 && test.isPresent()) {
            WeightingRule.Trigger trigger = test.get().trigger();
            return List.of(
                    new BarChartData.Limit(
                            trigger.largestAbove(),
                            "trigger: one above " + NumberFormats.percent(trigger.largestAbove()),
                            0,
                            size),
                    new BarChartData.Limit(
                            trigger.heavyAbove(),
                            "trigger: those above " + NumberFormats.percent(trigger.heavyAbove()) + " sum to more than "
                                    + NumberFormats.percent(trigger.heavySumAbove()),
                            0,
                            size));
        }
        // Two caps at one height get one line, so that their labels don't overprint.
        Map<Double, BarChartData.Limit> lines = new LinkedHashMap<>();
        for (Cap cap : review.ruleBook().weighting().caps()) {
            if (!(cap instanceof Cap.TwoStage)
                    || test.map(CapTriggerResult::fires).orElse(true)) {
                of(cap, pass, review).forEach(line -> lines.putIfAbsent(line.value(), line));
            }
        }
        return List.copyOf(lines.values());
    }

    private static List<BarChartData.Limit> of(Cap cap, CappingPass pass, Review review) {
        int size = review.weighting().securities().size();
        if (cap instanceof Cap.Single single) {
            return List.of(line("cap", single.limit(), 0, size));
        }
        if (cap instanceof Cap.TwoStage two) {
            List<Cap> caps = review.ruleBook().weighting().caps();
            boolean second = !pass.kept().isEmpty()
                    || (cap.equals(pass.source())
                            ? pass.cap() == two.second()
                            : pass.source() != null && caps.indexOf(pass.source()) > caps.indexOf(cap));
            int kept = Math.min(two.keptLargest(), size);
            return second
                    ? List.of(line("cap", two.first(), 0, kept), line("cap", two.second(), kept, size))
                    : List.of(line("cap", two.first(), 0, size));
        }
        if (cap instanceof Cap.Aggregate aggregate) {
            return List.of(
                    line(aggregate.perIssuer() ? "issuer cap" : "cap", aggregate.limit(), 0, size),
                    new BarChartData.Limit(
                            aggregate.thoseAbove(),
                            "over " + NumberFormats.percent(aggregate.thoseAbove()) + ": "
                                    + NumberFormats.percent(aggregate.sumLimit()) + " in all",
                            0,
                            size));
        }
        return cap instanceof Cap.Group group
                        && group.by().equals(ColumnGrouping.ISSUER)
                        && group.values().isEmpty()
                ? List.of(line("issuer cap", group.limit(), 0, size))
                : List.of();
    }

    private static BarChartData.Limit line(String name, double value, int from, int until) {
        return new BarChartData.Limit(value, name + " " + NumberFormats.percent(value), from, until);
    }
}
