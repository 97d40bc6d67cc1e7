package org.reweigh.core.rules;

import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;

/** How the rules come by a measure's values: from the data, or as they would be if something had moved. */
@FunctionalInterface
public interface Lens {
    ToDoubleFunction<Security> read(Measure measure, Setting setting);
}
