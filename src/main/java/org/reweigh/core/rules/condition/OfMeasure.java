package org.reweigh.core.rules.condition;

import java.util.Optional;
import java.util.Set;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;

/** A condition that gauges one measure. */
interface OfMeasure extends Condition {
    Measure of();

    @Override
    default Set<String> columns() {
        return of().columns();
    }

    @Override
    default Optional<Measure> measure() {
        return Optional.of(of());
    }
}
