package org.reweigh.core.rules.condition;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** At least one of some conditions holds. */
public record AnyOf(List<Condition> conditions) implements Condition {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        List<Function<Security, Verdict>> tests =
                conditions.stream().map(condition -> condition.in(setting)).toList();
        return security -> {
            Verdict best = tests.get(0).apply(security);
            // All are tried, so that an unreadable cell is reported whichever passes.
            for (int i = 1; i < tests.size(); i++) {
                Verdict next = tests.get(i).apply(security);
                best = !best.passes() && next.passes() ? next : best;
            }
            return best;
        };
    }

    @Override
    public String requirement() {
        return conditions.stream().map(Condition::requirement).collect(Collectors.joining(", or "));
    }

    @Override
    public Set<String> columns() {
        return conditions.stream()
                .flatMap(condition -> condition.columns().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return conditions.stream().allMatch(Condition::readsOnlyOwnColumns);
    }
}
