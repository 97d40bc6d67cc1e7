package org.reweigh.core.rules;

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
public record Setting(
        Market market,
        int measureDay,
        int columnDay,
        int effectiveDay,
        List<Security> universe,
        Set<Security> incumbents,
        List<Security> passing,
        Lens lens) {

    /** One that takes measures as the data gives them. */
    public Setting(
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
    public static Setting alone(Market market, int day, int effectiveDay) {
        return new Setting(market, day, day, effectiveDay, List.of(), Set.of(), List.of());
    }

    public Setting withPassing(List<Security> still) {
        return new Setting(market, measureDay, columnDay, effectiveDay, universe, incumbents, still, lens);
    }

    /** The same days among other company, and with measures taken another way. */
    public Setting among(List<Security> company, Lens other) {
        return new Setting(market, measureDay, columnDay, effectiveDay, company, incumbents, company, other);
    }

    /** The same company, with measures and columns both at one close. */
    public Setting at(int day) {
        return new Setting(market, day, day, effectiveDay, universe, incumbents, passing, lens);
    }

    /** For judging one that is in a basket already. */
    public Setting holding(Security constituent) {
        return new Setting(market, measureDay, columnDay, effectiveDay, universe, Set.of(constituent), passing, lens);
    }

    Setting withColumnsAt(int day) {
        return new Setting(market, measureDay, day, effectiveDay, universe, incumbents, passing, lens);
    }

    /** Orders by a value, unknown values last and ties to the lower symbol. */
    public Comparator<Security> ranking(ToDoubleFunction<Security> value, boolean highestFirst) {
        return Security.ranking(value, highestFirst, columnDay);
    }
}
