package org.reweigh.core.history;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * A history's events as they are in its market. It may take over the first of them from another history. Those are not
 * copied, and name that one's securities until they are read: a what-if reads few of them.
 */
final class SharedEventList extends AbstractList<IndexEvent> implements RandomAccess {
    private final List<IndexEvent> earlier;
    private final List<IndexEvent> own;
    private final Market market;

    SharedEventList(List<IndexEvent> earlier, List<IndexEvent> own, Market market) {
        this.earlier = earlier;
        this.own = own;
        this.market = market;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a changed security equals the real one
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
