package org.reweigh.core.rules.screen.condition;

import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;

/** Passes if a yes/no column has the wanted value. An empty cell means no. */
public record YesNoColumnCondition(String column, boolean wanted) implements SingleColumnCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return security -> {
            boolean value = security.flag(column, context.columnDay());
            return ScreenVerdict.of(value == wanted, value ? "yes" : "no");
        };
    }

    @Override
    public String requirement() {
        return column + (wanted ? " is yes" : " is no");
    }
}
