package org.reweigh.core.forecast;

import java.util.stream.IntStream;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.condition.AmongLargestCondition;
import org.reweigh.core.rules.screen.condition.AnyOfCondition;
import org.reweigh.core.rules.screen.condition.KnownValuesCondition;
import org.reweigh.core.rules.screen.condition.LooserForIncumbentsCondition;
import org.reweigh.core.rules.screen.condition.OnePerIssuerCondition;
import org.reweigh.core.rules.screen.condition.ThresholdCondition;

/**
 * Says whether a change to one security can affect other securities' verdicts in a screen. A condition that isn't
 * listed here is rerun for all securities, which is slower but always correct.
 */
final class ScreenInterdependence {
    private ScreenInterdependence() {}

    /** Whether a security's verdict depends only on its own issuer. */
    static boolean isLocal(ScreenCondition condition) {
        if (condition instanceof LooserForIncumbentsCondition both) {
            return isLocal(both.newcomers()) && isLocal(both.incumbents());
        }
        return condition instanceof AnyOfCondition any
                ? any.conditions().stream().allMatch(ScreenInterdependence::isLocal)
                : condition instanceof ThresholdCondition
                        || condition instanceof KnownValuesCondition
                        || condition instanceof OnePerIssuerCondition;
    }

    /** The last passing ranks, for newcomers and incumbents, of a condition that keeps the n largest. */
    static IntStream cutOffRanks(ScreenCondition condition) {
        if (condition instanceof LooserForIncumbentsCondition both) {
            return IntStream.concat(cutOffRanks(both.newcomers()), cutOffRanks(both.incumbents()));
        }
        return condition instanceof AmongLargestCondition largest ? IntStream.of(largest.count()) : IntStream.empty();
    }
}
