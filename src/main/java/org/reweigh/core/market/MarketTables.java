package org.reweigh.core.market;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;

/**
 * A workspace's tables as read, keyed by symbol and date.
 *
 * @param columns the columns of all universe files, plus {@link #VOLUME} if a price file has volumes
 * @param firstPrices the file and line of each symbol's first price
 * @param actions each symbol's actions, in the order read
 */
public record MarketTables(
        List<UniverseRow> universe,
        Set<String> columns,
        Map<String, PriceSeries> prices,
        Map<String, FileLocation> firstPrices,
        Map<String, CorporateActionList> actions) {

    /** The pseudo-column that says that the prices table has volumes. */
    public static final String VOLUME = "prices.volume";
}
