package org.reweigh.core.rules.measure;

import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;

/**
 * Supplies the values of measures to the rules: normally from the data, or with one value replaced for a what-if rerun.
 */
@FunctionalInterface
public interface MeasureSource {
    ToDoubleFunction<Security> read(Measure measure, ScreeningContext context);
}
