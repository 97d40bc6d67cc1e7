package org.reweigh.core.rules.screen.condition;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;

/** Passes if at least one of several conditions does. */
public record AnyOfCondition(List<ScreenCondition> conditions) implements ScreenCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        List<Function<Security, ScreenVerdict>> tests =
                conditions.stream().map(condition -> condition.test(context)).toList();
        return security -> {
            ScreenVerdict best = tests.get(0).apply(security);
            // All are tried, so that an unreadable cell is reported whichever passes.
            for (int i = 1; i < tests.size(); i++) {
                ScreenVerdict next = tests.get(i).apply(security);
                best = !best.passes() && next.passes() ? next : best;
            }
            return best;
        };
    }

    @Override
    public String requirement() {
        return conditions.stream().map(ScreenCondition::requirement).collect(Collectors.joining(", or "));
    }

    @Override
    public Set<String> columns() {
        return conditions.stream()
                .flatMap(condition -> condition.columns().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return conditions.stream().allMatch(ScreenCondition::readsOnlyOwnColumns);
    }
}
