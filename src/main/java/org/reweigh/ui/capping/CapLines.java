package org.reweigh.ui.capping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.TriggerTest;
import org.reweigh.core.rules.Cap;
import org.reweigh.core.rules.Grouping;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Bars;

/** The lines that caps draw across the weights. */
final class CapLines {
    private CapLines() {}

    static List<Bars.Limit> of(Review review, CappingPass pass) {
        int size = review.weighting().securities().size();
        Optional<TriggerTest> test = review.weighting().triggerTest();
        if (pass.stage() == 0 && test.isPresent()) {
            WeightingRule.Trigger trigger = test.get().trigger();
            return List.of(
                    new Bars.Limit(
                            trigger.largestAbove(),
                            "trigger: one above " + Figures.percent(trigger.largestAbove()),
                            0,
                            size),
                    new Bars.Limit(
                            trigger.heavyAbove(),
                            "trigger: those above " + Figures.percent(trigger.heavyAbove()) + " sum to more than "
                                    + Figures.percent(trigger.heavySumAbove()),
                            0,
                            size));
        }
        // Two caps at one height get one line, so that their labels don't overprint.
        Map<Double, Bars.Limit> lines = new LinkedHashMap<>();
        for (Cap cap : review.rules().weighting().caps()) {
            if (!(cap instanceof Cap.TwoStage) || test.map(TriggerTest::fires).orElse(true)) {
                of(cap, pass, review).forEach(line -> lines.putIfAbsent(line.value(), line));
            }
        }
        return List.copyOf(lines.values());
    }

    private static List<Bars.Limit> of(Cap cap, CappingPass pass, Review review) {
        int size = review.weighting().securities().size();
        if (cap instanceof Cap.Single single) {
            return List.of(line("cap", single.limit(), 0, size));
        }
        if (cap instanceof Cap.TwoStage two) {
            List<Cap> caps = review.rules().weighting().caps();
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
                    new Bars.Limit(
                            aggregate.thoseAbove(),
                            "over " + Figures.percent(aggregate.thoseAbove()) + ": "
                                    + Figures.percent(aggregate.sumLimit()) + " in all",
                            0,
                            size));
        }
        return cap instanceof Cap.Group group
                        && group.by().equals(Grouping.ISSUER)
                        && group.values().isEmpty()
                ? List.of(line("issuer cap", group.limit(), 0, size))
                : List.of();
    }

    private static Bars.Limit line(String name, double value, int from, int until) {
        return new Bars.Limit(value, name + " " + Figures.percent(value), from, until);
    }
}
