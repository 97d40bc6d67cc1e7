package org.reweigh.core.weighting;

import java.util.List;
import java.util.Optional;
import org.reweigh.core.market.Security;

/**
 * A review's target weights, with each capping pass that led to them.
 *
 * @param day the close at which they were set
 * @param securities largest market cap first
 * @param passes the initial weights, then each capping pass
 */
public record WeightingResult(
        int day, List<Security> securities, Optional<CapTriggerResult> trigger, List<CappingPass> passes) {
    public List<Double> targets() {
        return passes.get(passes.size() - 1).weights();
    }

    /** The pass that last set a security to a cap. */
    public Optional<CappingPass> cappedIn(Security security) {
        return passes.stream()
                .filter(pass -> pass.cappedNow().contains(security))
                .reduce((earlier, later) -> later);
    }
}
