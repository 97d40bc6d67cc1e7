package org.reweigh.core.review;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Verdict;

/**
 * One screen's part in a review.
 *
 * @param reached those who passed every earlier screen
 * @param failed those of them that this screen keeps out
 * @param verdicts for all who reached it; in a whole trace, for the whole universe
 */
public record ScreenStep(
        Screen screen, boolean waived, List<Security> reached, List<Security> failed, Map<Security, Verdict> verdicts) {
    public Verdict verdict(Security security) {
        return requireNonNull(verdicts.get(security));
    }

    public int remaining() {
        return reached.size() - failed.size();
    }
}
