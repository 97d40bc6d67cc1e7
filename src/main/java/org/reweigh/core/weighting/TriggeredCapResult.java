package org.reweigh.core.weighting;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.NumberFormats;

/**
 * One test of a cap's trigger.
 *
 * @param holders the companies or securities that it looked at: the heaviest one, or the group. Each is its securities' places in the weights
 * @param found their weight
 */
public record TriggeredCapResult(TriggeredCap cap, List<List<Integer>> holders, double found) {
    /** Of equal weights, the earlier in {@code holders} counts as the heavier. */
    static TriggeredCapResult of(TriggeredCap cap, List<List<Integer>> holders, List<Double> weights) {
        ToDoubleFunction<List<Integer>> weight =
                holder -> holder.stream().mapToDouble(weights::get).sum();
        Stream<List<Integer>> heaviest = holders.stream()
                .sorted(Comparator.comparingDouble(holder -> -Tolerance.forRanking(weight.applyAsDouble(holder))));
        List<List<Integer>> tested = (!(cap instanceof TriggeredCap.OnGroup group)
                        ? heaviest.limit(1)
                        : Double.isNaN(group.thoseAbove())
                                ? heaviest.limit(group.heaviest())
                                : heaviest.filter(
                                        holder -> Tolerance.above(weight.applyAsDouble(holder), group.thoseAbove())))
                .toList();
        return new TriggeredCapResult(
                cap, tested, tested.stream().mapToDouble(weight).sum());
    }

    /** Tests the caps that apply at a rebalance, all on the same weights. */
    public static List<TriggeredCapResult> atRebalance(
            List<TriggeredCap> caps, List<Security> securities, List<Double> weights, int day) {
        return caps.stream()
                .filter(cap -> !cap.scope().reconstitutionsOnly())
                .map(cap -> of(cap, holdersFor(cap, securities, day), weights))
                .toList();
    }

    static List<List<Integer>> holdersFor(TriggeredCap cap, List<Security> securities, int day) {
        return cap.scope().perIssuer()
                ? List.copyOf(
                        ColumnGrouping.ISSUER.positionsByGroup(securities, day).values())
                : IntStream.range(0, securities.size()).mapToObj(List::of).toList();
    }

    public boolean fires() {
        return Tolerance.above(found, cap.trigger());
    }

    /** {@code the companies above 4.5% sum to 53.1%, above 48%} */
    public String finding() {
        return "%s %s, %s %s"
                .formatted(
                        cap instanceof TriggeredCap.OnGroup group
                                ? group.group() + " sum to"
                                : "the largest " + cap.scope().unit() + " has",
                        MeasureUnit.FRACTION.formatDistinctFrom(found, cap.trigger()),
                        fires() ? "above" : "within",
                        NumberFormats.percent(cap.trigger()));
    }
}
