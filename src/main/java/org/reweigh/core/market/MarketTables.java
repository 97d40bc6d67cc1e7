package org.reweigh.core.market;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;

/**
 * The tables of a workspace, still by symbol and date.
 *
 * @param columns those that some universe file has, with {@link #VOLUME} if some price file has that
 * @param firstPrices where each symbol's first price stands
 * @param actions each symbol's, in the order read
 */
public record MarketTables(
        List<UniverseRow> universe,
        Set<String> columns,
        Map<String, PriceSeries> prices,
        Map<String, FileLocation> firstPrices,
        Map<String, CorporateActionList> actions) {

    /** Stands among the columns for the volumes of the prices table. */
    public static final String VOLUME = "prices.volume";
}
