package org.reweigh.core.rules.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * The days and the company in which a screen judges a security.
 *
 * @param measureDay when measures are taken
 * @param columnDay when universe columns are read
 * @param passing those of the universe that have passed every screen so far
 */
public record ScreeningContext(
        Market market,
        int measureDay,
        int columnDay,
        int effectiveDay,
        List<Security> universe,
        Set<Security> incumbents,
        List<Security> passing,
        MeasureSource source) {

    /** One that takes measures as the data gives them. */
    public ScreeningContext(
            Market market,
            int measureDay,
            int columnDay,
            int effectiveDay,
            List<Security> universe,
            Set<Security> incumbents,
            List<Security> passing) {
        this(market, measureDay, columnDay, effectiveDay, universe, incumbents, passing, Measure::fromData);
    }

    /** For screens that read only a security's own columns. */
    public static ScreeningContext forOwnColumns(Market market, int day, int effectiveDay) {
        return new ScreeningContext(market, day, day, effectiveDay, List.of(), Set.of(), List.of());
    }

    public ScreeningContext withPassing(List<Security> still) {
        return new ScreeningContext(market, measureDay, columnDay, effectiveDay, universe, incumbents, still, source);
    }

    /** The same days among other company, and with measures taken another way. */
    public ScreeningContext withUniverse(List<Security> securities, MeasureSource other) {
        return new ScreeningContext(
                market, measureDay, columnDay, effectiveDay, securities, incumbents, securities, other);
    }

    /** The same company, with measures and columns both at one close. */
    public ScreeningContext atClose(int day) {
        return new ScreeningContext(market, day, day, effectiveDay, universe, incumbents, passing, source);
    }

    /** For judging one that is in a basket already. */
    public ScreeningContext withIncumbent(Security constituent) {
        return new ScreeningContext(
                market, measureDay, columnDay, effectiveDay, universe, Set.of(constituent), passing, source);
    }

    public ScreeningContext withColumnsAt(int day) {
        return new ScreeningContext(market, measureDay, day, effectiveDay, universe, incumbents, passing, source);
    }

    /** Orders by a value, unknown values last and ties to the lower symbol. */
    public Comparator<Security> ranking(ToDoubleFunction<Security> value, boolean highestFirst) {
        return Security.ranking(value, highestFirst, columnDay);
    }
}
