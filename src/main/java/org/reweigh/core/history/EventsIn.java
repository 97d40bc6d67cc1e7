package org.reweigh.core.history;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * A history's events as they are in its market. Those taken over from another history name that one's securities, and
 * are turned only when they are read: a what-if reads few of them, and has no time to copy the rest.
 */
final class EventsIn extends AbstractList<IndexEvent> implements RandomAccess {
    private final List<IndexEvent> events;
    private final Market market;

    EventsIn(List<IndexEvent> events, Market market) {
        this.events = events;
        this.market = market;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a changed security equals the real one
    public IndexEvent get(int place) {
        IndexEvent event = events.get(place);
        Security security = event.change().security();
        return security == market.securities().get(security.id())
                ? event
                : new IndexEvent(event.change().in(market), event.divisorBefore(), event.divisorAfter());
    }

    @Override
    public int size() {
        return events.size();
    }
}
