package org.reweigh.core.basket;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.SelectionRule;

/**
 * An index's constituents at a review's reference close.
 *
 * @param sharesPerCount for each, in order of id, its index shares over the share count that the index remembers; NaN if it has none
 * @param marks those that the last reconstitution selected from outside its count, and that haven't left since
 * @param marksGiven true before a history's first reconstitution. The marks are then all of the base date's that haven't left
 */
public record Incumbents(Map<Security, Double> sharesPerCount, Set<Security> marks, boolean marksGiven) {
    public static final Incumbents NONE = new Incumbents(Map.of(), Set.of(), false);

    public Set<Security> members() {
        return sharesPerCount.keySet();
    }

    /** Those that a rule's buffer doesn't keep. Of the base date's, its column says which; without the column, none. */
    public Set<Security> marked(SelectionRule.ByCompany rule, Market market, int day) {
        return marks.stream()
                .filter(security -> !marksGiven
                        || (market.columns().contains(rule.memoryColumn()) && !security.flag(rule.memoryColumn(), day)))
                .collect(Collectors.toSet());
    }
}
