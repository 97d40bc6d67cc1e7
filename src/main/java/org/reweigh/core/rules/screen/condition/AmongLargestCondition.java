package org.reweigh.core.rules.screen.condition;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.text.NumberFormats;

/** Passes the {@code count} largest by a measure, among the securities that passed the earlier screens. */
public record AmongLargestCondition(Measure of, int count) implements SingleMeasureCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        ToDoubleFunction<Security> value = of.cachedValues(context);
        Comparator<Security> order = context.ranking(value, true);
        List<Security> ranked = Security.ranked(
                context.passing().stream()
                        .filter(security -> Double.isFinite(value.applyAsDouble(security)))
                        .toList(),
                value,
                true,
                context.columnDay());
        double cutOff = ranked.size() < count ? Double.NaN : value.applyAsDouble(ranked.get(count - 1));
        int[] ranks = new int[context.market().securities().size()];
        for (int place = 0; place < ranked.size(); place++) {
            ranks[ranked.get(place).id()] = place + 1;
        }
        return security -> {
            ValueAgainstThreshold reading = new ValueAgainstThreshold(
                    value.applyAsDouble(security), ThresholdOperator.AT_LEAST, cutOff, of.unit());
            if (!Double.isFinite(reading.value())) {
                return ScreenVerdict.NO_DATA;
            }
            // One that failed an earlier screen gets the rank that it would have had.
            int rank = ranks[security.id()] > 0
                    ? ranks[security.id()]
                    : -Collections.binarySearch(ranked, security, order);
            return new ScreenVerdict(
                    rank <= count ? ScreenVerdict.Result.PASS : ScreenVerdict.Result.FAIL, "rank " + rank, reading);
        };
    }

    @Override
    public String requirement() {
        return "among the " + NumberFormats.count(count) + " largest by " + of.label();
    }
}
