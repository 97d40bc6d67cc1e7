package org.reweigh.core.rules.condition;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/**
 * One test with two numbers, so that a security near the line doesn't come and go.
 *
 * @param figure the incumbents' number, in words
 */
public record LooserForIncumbents(Condition newcomers, Condition incumbents, String figure) implements Condition {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        Function<Security, Verdict> strict = newcomers.in(setting);
        Function<Security, Verdict> loose = incumbents.in(setting);
        return security -> (setting.incumbents().contains(security) ? loose : strict).apply(security);
    }

    @Override
    public String requirement() {
        return newcomers.requirement() + " (" + figure + " for incumbents)";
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
