package org.reweigh.core.rules.condition;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;

/** The security is among the largest so many by a measure, of those still passing. */
public record AmongLargest(Measure of, int count) implements OfMeasure {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        ToDoubleFunction<Security> value = of.remembered(setting);
        Comparator<Security> order = setting.ranking(value, true);
        List<Security> ranked = Security.ranked(
                setting.passing().stream()
                        .filter(security -> Double.isFinite(value.applyAsDouble(security)))
                        .toList(),
                value,
                true,
                setting.columnDay());
        double cutOff = ranked.size() < count ? Double.NaN : value.applyAsDouble(ranked.get(count - 1));
        int[] ranks = new int[setting.market().securities().size()];
        for (int place = 0; place < ranked.size(); place++) {
            ranks[ranked.get(place).id()] = place + 1;
        }
        return security -> {
            Gauge gauge = new Gauge(value.applyAsDouble(security), Comparison.AT_LEAST, cutOff, of.unit());
            if (!Double.isFinite(gauge.value())) {
                return Verdict.NO_DATA;
            }
            // One that failed an earlier screen gets the rank that it would have had.
            int rank = ranks[security.id()] > 0
                    ? ranks[security.id()]
                    : -Collections.binarySearch(ranked, security, order);
            return new Verdict(rank <= count ? Verdict.Result.PASS : Verdict.Result.FAIL, "rank " + rank, gauge);
        };
    }

    @Override
    public String requirement() {
        return "among the " + Figures.count(count) + " largest by " + of.label();
    }
}
