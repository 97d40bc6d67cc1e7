package org.reweigh.core.rules.condition;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** Of an issuer's securities that are still passing, an incumbent has its place; else the highest by a measure. */
public record OnePerIssuer(Measure by) implements Condition {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        int day = setting.columnDay();
        Predicate<Security> incumbent = setting.incumbents()::contains;
        Comparator<Security> order = Comparator.comparing(incumbent.negate()::test)
                .thenComparing(setting.ranking(by.remembered(setting), true));
        Map<String, Security> first = new HashMap<>();
        setting.passing().forEach(security -> first.merge(security.issuer(day), security, BinaryOperator.minBy(order)));
        return security -> {
            Security rival = first.getOrDefault(security.issuer(day), security);
            return order.compare(security, rival) <= 0
                    ? Verdict.of(true, "yes")
                    : Verdict.of(
                            false, rival.symbol(day) + (incumbent.test(rival) ? " is in the index" : " ranks higher"));
        };
    }

    @Override
    public String requirement() {
        return "one security for each issuer: the incumbent, else the highest " + by.label();
    }

    @Override
    public Set<String> columns() {
        return by.columns();
    }
}
