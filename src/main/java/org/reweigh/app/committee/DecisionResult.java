package org.reweigh.app.committee;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.reweigh.core.index.Decision;
import org.reweigh.core.signoff.ReviewId;

/**
 * The result of deciding on one security.
 *
 * @param before its previous decision
 * @param notes the consequences, in sentences
 */
public record DecisionResult(
        ReviewId reviewId,
        String symbol,
        String by,
        Optional<Decision> before,
        Optional<Decision> after,
        List<String> notes) {
    public boolean changed() {
        return !same(before, after);
    }

    static boolean same(Optional<Decision> one, Optional<Decision> other) {
        Function<Decision, List<Object>> said = decision -> List.of(decision.kind(), decision.reason(), decision.by());
        return one.map(said).equals(other.map(said));
    }

    /** {@code Excluded AAA from KRX 2025-12.} */
    public String sentence() {
        if (!changed()) {
            return symbol + (after.isEmpty() ? " has no decision for " : " already has this decision for ") + reviewId
                    + ". Nothing was changed.";
        }
        return after.map(made -> made.kind() == Decision.Kind.INCLUDE
                                ? "Included " + symbol + " in "
                                : "Excluded " + symbol + " from ")
                        .orElse("Cleared the decision on " + symbol + " for ")
                + reviewId + ".";
    }
}
