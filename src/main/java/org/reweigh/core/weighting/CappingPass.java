package org.reweigh.core.weighting;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.TriggeredCap;

/**
 * The weights after one capping pass. Stage 0 holds the initial weights.
 *
 * @param source the cap that this stage applies; null in stage 0
 * @param rule the stage's requirement, as part of a sentence
 * @param cap the stage's own limit; NaN in stage 0
 * @param weights in the order of {@link WeightingResult#securities()}
 * @param breaches what was over a limit before the pass, of this stage or an earlier one
 * @param cappedNow the securities that this pass cut to a limit, alone or with their group
 * @param capped the securities at a limit after the pass
 * @param kept the securities whose weights this stage leaves alone
 * @param excess the weight that this pass took off
 * @param receivers how many securities shared the excess
 */
public record CappingPass(
        int stage,
        int iteration,
        @Nullable Cap source,
        String rule,
        double cap,
        List<Double> weights,
        List<Breach> breaches,
        List<Security> cappedNow,
        Set<Security> capped,
        Set<Security> kept,
        double excess,
        int receivers) {

    /**
     * A security or a group over its limit.
     *
     * @param group the group's name; empty for a single security
     */
    public record Breach(String group, List<Security> members, double weight, double limit) {}

    public static CappingPass initial(List<Double> weights) {
        return new CappingPass(0, 0, null, "", Double.NaN, weights, List.of(), List.of(), Set.of(), Set.of(), 0, 0);
    }

    /** Whether it scales a group to its target, rather than holding the others below it. */
    public boolean scalesGroup() {
        return source instanceof TriggeredCap.OnGroup group && rule.startsWith(group.group());
    }

    /** {@code Stage 1, pass 2} */
    public String label() {
        return stage == 0 ? "Initial" : "Stage " + stage + ", pass " + iteration;
    }
}
