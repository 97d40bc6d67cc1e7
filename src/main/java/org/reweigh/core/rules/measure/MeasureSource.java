package org.reweigh.core.rules.measure;

import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;

/** How the rules come by a measure's values: from the data, or as they would be if something had moved. */
@FunctionalInterface
public interface MeasureSource {
    ToDoubleFunction<Security> read(Measure measure, ScreeningContext context);
}
