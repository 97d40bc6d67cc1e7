package org.reweigh.core.forecast;

import java.util.stream.IntStream;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.condition.AmongLargestCondition;
import org.reweigh.core.rules.screen.condition.AnyOfCondition;
import org.reweigh.core.rules.screen.condition.KnownValuesCondition;
import org.reweigh.core.rules.screen.condition.LooserForIncumbentsCondition;
import org.reweigh.core.rules.screen.condition.OnePerIssuerCondition;
import org.reweigh.core.rules.screen.condition.ThresholdCondition;

/** How far a change to one security can carry in a screen. A kind that isn't named here is put to everyone, which is slower and never wrong. */
final class ScreenDependency {
    private ScreenDependency() {}

    /** Whether a security's verdict depends on its own issuer alone. */
    static boolean isLocal(ScreenCondition condition) {
        if (condition instanceof LooserForIncumbentsCondition both) {
            return isLocal(both.newcomers()) && isLocal(both.incumbents());
        }
        return condition instanceof AnyOfCondition any
                ? any.conditions().stream().allMatch(ScreenDependency::isLocal)
                : condition instanceof ThresholdCondition
                        || condition instanceof KnownValuesCondition
                        || condition instanceof OnePerIssuerCondition;
    }

    /** The last rank that passes, for each kind of security, if it counts the largest. */
    static IntStream cutOffRanks(ScreenCondition condition) {
        if (condition instanceof LooserForIncumbentsCondition both) {
            return IntStream.concat(cutOffRanks(both.newcomers()), cutOffRanks(both.incumbents()));
        }
        return condition instanceof AmongLargestCondition largest ? IntStream.of(largest.count()) : IntStream.empty();
    }
}
