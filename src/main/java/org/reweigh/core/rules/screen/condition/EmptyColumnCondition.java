package org.reweigh.core.rules.screen.condition;

import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;

/** Passes if a column is empty. */
public record EmptyColumnCondition(String column) implements SingleColumnCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return security -> {
            String value = security.text(column, context.columnDay());
            return ScreenVerdict.of(value.isEmpty(), value.isEmpty() ? "none" : value);
        };
    }

    @Override
    public String requirement() {
        return column + " is empty";
    }
}
