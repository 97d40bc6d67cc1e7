package org.reweigh.core.review;

import java.util.List;
import java.util.Set;
import org.reweigh.core.market.Security;

/**
 * The weights after one pass. Stage 0 holds the initial weights.
 *
 * @param cap NaN in stage 0
 * @param weights in the order of {@link Weighting#securities()}
 * @param cappedNow those that this pass set to the cap
 * @param capped those that stand at a cap after it
 * @param kept those that take no part in this stage
 * @param excess the weight that this pass took off
 * @param receivers how many names shared the excess
 */
public record CappingPass(
        int stage,
        int iteration,
        double cap,
        List<Double> weights,
        List<Security> cappedNow,
        Set<Security> capped,
        Set<Security> kept,
        double excess,
        int receivers) {

    static CappingPass initial(List<Double> weights) {
        return new CappingPass(0, 0, Double.NaN, weights, List.of(), Set.of(), Set.of(), 0, 0);
    }

    /** {@code Stage 1, pass 2} */
    public String label() {
        return stage == 0 ? "Initial" : "Stage " + stage + ", pass " + iteration;
    }
}
