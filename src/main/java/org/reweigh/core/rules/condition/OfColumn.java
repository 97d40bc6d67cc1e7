package org.reweigh.core.rules.condition;

import java.util.Set;
import org.reweigh.core.rules.Condition;

/** A condition that reads one universe column, and nothing else. */
interface OfColumn extends Condition {
    String column();

    @Override
    default Set<String> columns() {
        return Set.of(column());
    }

    @Override
    default boolean readsOnlyOwnColumns() {
        return true;
    }
}
