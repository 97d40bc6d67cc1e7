package org.reweigh.core.rules.condition;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A measure is no smaller than that of the smallest incumbent for which it is known. With no such incumbent, all pass. */
public record AtLeastSmallestIncumbent(Measure of) implements OfMeasure {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        ToDoubleFunction<Security> value = of.in(setting);
        OptionalDouble smallest = setting.universe().stream()
                .filter(setting.incumbents()::contains)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .min();
        return security -> {
            Gauge gauge = new Gauge(
                    value.applyAsDouble(security), Comparison.AT_LEAST, smallest.orElse(Double.NaN), of.unit());
            return smallest.isEmpty() && Double.isFinite(gauge.value())
                    ? new Verdict(Verdict.Result.PASS, "", gauge)
                    : Verdict.of(gauge);
        };
    }

    @Override
    public String requirement() {
        return of.label() + " at least that of the smallest incumbent";
    }
}
