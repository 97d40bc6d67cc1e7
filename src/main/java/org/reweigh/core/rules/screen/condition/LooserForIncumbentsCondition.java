package org.reweigh.core.rules.screen.condition;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;

/**
 * Uses a looser threshold for incumbents than for newcomers, so that borderline securities don't keep entering and
 * leaving.
 *
 * @param incumbentsLimitText the incumbents' threshold, formatted
 */
public record LooserForIncumbentsCondition(
        ScreenCondition newcomers, ScreenCondition incumbents, String incumbentsLimitText) implements ScreenCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        Function<Security, ScreenVerdict> strict = newcomers.test(context);
        Function<Security, ScreenVerdict> loose = incumbents.test(context);
        return security -> (context.incumbents().contains(security) ? loose : strict).apply(security);
    }

    @Override
    public String requirement() {
        return newcomers.requirement() + " (" + incumbentsLimitText + " for incumbents)";
    }

    @Override
    public Set<String> columns() {
        return newcomers.columns();
    }

    @Override
    public Optional<Measure> measure() {
        return newcomers.measure();
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return newcomers.readsOnlyOwnColumns();
    }
}
