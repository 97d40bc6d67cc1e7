package org.reweigh.core.review;

import java.util.stream.IntStream;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.condition.AmongLargest;
import org.reweigh.core.rules.condition.AnyOf;
import org.reweigh.core.rules.condition.Known;
import org.reweigh.core.rules.condition.LooserForIncumbents;
import org.reweigh.core.rules.condition.OnePerIssuer;
import org.reweigh.core.rules.condition.Threshold;

/** How far a change to one security can carry in a screen. A kind that isn't named here is put to everyone, which is slower and never wrong. */
final class Reach {
    private Reach() {}

    /** Whether a security's verdict depends on its own issuer alone. */
    static boolean isLocal(Condition condition) {
        if (condition instanceof LooserForIncumbents both) {
            return isLocal(both.newcomers()) && isLocal(both.incumbents());
        }
        return condition instanceof AnyOf any
                ? any.conditions().stream().allMatch(Reach::isLocal)
                : condition instanceof Threshold || condition instanceof Known || condition instanceof OnePerIssuer;
    }

    /** The last rank that passes, for each kind of security, if it counts the largest. */
    static IntStream places(Condition condition) {
        if (condition instanceof LooserForIncumbents both) {
            return IntStream.concat(places(both.newcomers()), places(both.incumbents()));
        }
        return condition instanceof AmongLargest largest ? IntStream.of(largest.count()) : IntStream.empty();
    }
}
