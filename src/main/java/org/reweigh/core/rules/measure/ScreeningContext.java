package org.reweigh.core.rules.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * The days and the securities that screens, rankings and measures are evaluated against.
 *
 * @param measureDay the close at which measures are taken
 * @param columnDay the day on which universe columns are read
 * @param passing the securities that have passed every screen so far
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

    /** A context that takes measures from the data. */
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

    /** A context with no other securities, for screens that read only a security's own columns. */
    public static ScreeningContext forOwnColumns(Market market, int day, int effectiveDay) {
        return new ScreeningContext(market, day, day, effectiveDay, List.of(), Set.of(), List.of());
    }

    public ScreeningContext withPassing(List<Security> still) {
        return new ScreeningContext(market, measureDay, columnDay, effectiveDay, universe, incumbents, still, source);
    }

    /** The same days, with another universe and another source of measures. */
    public ScreeningContext withUniverse(List<Security> securities, MeasureSource other) {
        return new ScreeningContext(
                market, measureDay, columnDay, effectiveDay, securities, incumbents, securities, other);
    }

    /** The same securities, with measures and columns both read at one close. */
    public ScreeningContext atClose(int day) {
        return new ScreeningContext(market, day, day, effectiveDay, universe, incumbents, passing, source);
    }

    /** A context in which the given constituent is the only incumbent. */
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
