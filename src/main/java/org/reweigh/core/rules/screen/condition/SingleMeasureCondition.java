package org.reweigh.core.rules.screen.condition;

import java.util.Optional;
import java.util.Set;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.screen.ScreenCondition;

/** A condition that compares one measure with a threshold. */
interface SingleMeasureCondition extends ScreenCondition {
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
