package org.reweigh.core.weighting;

import java.util.Collections;
import java.util.List;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.weighting.WeightingRule;

/** The concentration of the initial weights, compared with a two-stage cap's trigger. */
public record CapTriggerResult(WeightingRule.Trigger trigger, double largest, double heavySum) {
    static CapTriggerResult of(WeightingRule.Trigger trigger, List<Double> weights) {
        double heavySum = weights.stream()
                .filter(weight -> Tolerance.above(weight, trigger.heavyAbove()))
                .mapToDouble(Double::doubleValue)
                .sum();
        return new CapTriggerResult(trigger, Collections.max(weights), heavySum);
    }

    public boolean largestBreaks() {
        return Tolerance.above(largest, trigger.largestAbove());
    }

    public boolean heavySumBreaks() {
        return Tolerance.above(heavySum, trigger.heavySumAbove());
    }

    public boolean fires() {
        return trigger.needsBoth() ? largestBreaks() && heavySumBreaks() : largestBreaks() || heavySumBreaks();
    }

    /** How much more weight it would take to fire the trigger; negative if it has fired. */
    public double distanceToTrigger() {
        double single = trigger.largestAbove() - largest;
        double heavy = trigger.heavySumAbove() - heavySum;
        return trigger.needsBoth() ? Math.max(single, heavy) : Math.min(single, heavy);
    }
}
