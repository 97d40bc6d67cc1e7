package org.reweigh.core.rules.screen.condition;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;

/**
 * Passes if a measure is at least the smallest known value among the incumbents. If none is known, any known value
 * passes.
 */
public record AtLeastSmallestIncumbentCondition(Measure of) implements SingleMeasureCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        ToDoubleFunction<Security> value = of.values(context);
        OptionalDouble smallest = context.universe().stream()
                .filter(context.incumbents()::contains)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .min();
        return security -> {
            ValueAgainstThreshold reading = new ValueAgainstThreshold(
                    value.applyAsDouble(security), ThresholdOperator.AT_LEAST, smallest.orElse(Double.NaN), of.unit());
            return smallest.isEmpty() && Double.isFinite(reading.value())
                    ? new ScreenVerdict(ScreenVerdict.Result.PASS, "", reading)
                    : ScreenVerdict.of(reading);
        };
    }

    @Override
    public String requirement() {
        return of.label() + " at least that of the smallest incumbent";
    }
}
