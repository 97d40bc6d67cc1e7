package org.reweigh.core.history;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * A history's events, of which the first may be shared with the history that it was rerun from. Shared events aren't
 * copied: they are mapped to this market's securities when read, since a scenario reads few of them.
 */
final class ResumedEventList extends AbstractList<IndexEvent> implements RandomAccess {
    private final List<IndexEvent> earlier;
    private final List<IndexEvent> own;
    private final Market market;

    ResumedEventList(List<IndexEvent> earlier, List<IndexEvent> own, Market market) {
        this.earlier = earlier;
        this.own = own;
        this.market = market;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a scenario's copy of a security is equal to the original
    public IndexEvent get(int place) {
        if (place >= earlier.size()) {
            return own.get(place - earlier.size());
        }
        IndexEvent event = earlier.get(place);
        Security security = event.change().security();
        return security == market.securities().get(security.id())
                ? event
                : new IndexEvent(event.change().inMarket(market), event.divisorBefore(), event.divisorAfter());
    }

    @Override
    public int size() {
        return earlier.size() + own.size();
    }
}
