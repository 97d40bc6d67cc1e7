package org.reweigh.core.index;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * The latest frozen version of a review, which the history holds in place of running that review again.
 *
 * @param review as in the audit trail
 * @param positions by symbol at the as-of close; empty if the version's files are missing or changed
 * @param excluded the symbols that the committee excluded, if it is a special review
 * @param folder the version's, within the workspace
 */
public record ApprovedBasket(
        String review,
        int version,
        LocalDate asOf,
        Map<String, Position> positions,
        List<String> excluded,
        String folder) {
    /**
     * One approved constituent.
     *
     * @param adjustment in a next open's basket, the close over the adjusted price; otherwise, or if it isn't known, NaN
     */
    public record Position(double indexShares, double weight, double adjustment) {}

    public boolean isReadable() {
        return !positions.isEmpty();
    }

    /** Its review's dates; empty if the index no longer has that review. */
    public Optional<ReviewDates> dates(IndexDefinition index, TradingCalendar calendar) {
        ReviewDates nextOpen = ReviewDates.nextOpen(calendar.onOrBefore(asOf));
        return review.startsWith(nextOpen.name())
                ? Optional.of(nextOpen.withName(review))
                        .filter(dates -> !index.ruleBookOn(calendar.date(dates.effectiveDay()))
                                .schedule()
                                .hasReviews())
                : new ReviewCalendar(index, calendar).named(review);
    }

    /** The security that each of some symbols meant, even if a rename has been entered since. Unknown ones are left out. */
    public Map<String, Security> resolve(Collection<String> symbols, Market market) {
        int day = market.calendar().onOrBefore(asOf);
        Set<String> wanted = new HashSet<>(symbols);
        Map<String, Security> found = new TreeMap<>();
        market.securities().stream()
                .filter(security -> wanted.contains(security.symbol(day)) && security.exists(day))
                .forEach(security -> found.put(security.symbol(day), security));
        wanted.stream()
                .filter(symbol -> !found.containsKey(symbol))
                .forEach(symbol -> market.find(symbol, day)
                        .or(() -> market.securities().stream()
                                .filter(security ->
                                        security.symbols().contains(symbol) && !found.containsValue(security))
                                .findFirst())
                        .ifPresent(security -> found.put(symbol, security)));
        return found;
    }
}
