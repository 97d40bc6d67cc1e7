package org.reweigh.core.rules.condition;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A measure stands on the right side of a fixed number. */
public record Threshold(Measure of, Comparison comparison, double threshold) implements OfMeasure {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        ToDoubleFunction<Security> value = of.in(setting);
        return security -> Verdict.of(new Gauge(value.applyAsDouble(security), comparison, threshold, of.unit()));
    }

    @Override
    public String requirement() {
        return of.label() + " " + comparison.words() + " " + of.unit().format(threshold);
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return of instanceof Measure.FromColumn && !columns().contains(ColumnType.SHARES);
    }
}
