package org.reweigh.core.market;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.work.Location;

/**
 * The tables of a workspace, still by symbol and date.
 *
 * @param columns those that some universe file has, with {@link #VOLUME} if some price file has that
 * @param firstPrices where each symbol's first price stands
 * @param actions each symbol's, in the order read
 */
public record MarketData(
        List<UniverseRow> universe,
        Set<String> columns,
        Map<String, PriceSeries> prices,
        Map<String, Location> firstPrices,
        Map<String, ActionList> actions) {

    /** Stands among the columns for the volumes of the prices table. */
    public static final String VOLUME = "prices.volume";
}
