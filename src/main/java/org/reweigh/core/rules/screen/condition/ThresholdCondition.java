package org.reweigh.core.rules.screen.condition;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;

/** Passes if a measure meets a fixed threshold. */
public record ThresholdCondition(Measure of, ThresholdOperator comparison, double threshold)
        implements SingleMeasureCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        ToDoubleFunction<Security> value = of.values(context);
        return security -> ScreenVerdict.of(
                new ValueAgainstThreshold(value.applyAsDouble(security), comparison, threshold, of.unit()));
    }

    @Override
    public String requirement() {
        return of.label() + " " + comparison.words() + " " + of.unit().format(threshold);
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return of instanceof Measure.FromColumn && !columns().contains(UniverseColumnType.SHARES);
    }
}
