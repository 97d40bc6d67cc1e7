package org.reweigh.core.rules.screen.condition;

import java.util.Set;
import org.reweigh.core.rules.screen.ScreenCondition;

/** A condition that reads one universe column, and nothing else. */
interface SingleColumnCondition extends ScreenCondition {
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
