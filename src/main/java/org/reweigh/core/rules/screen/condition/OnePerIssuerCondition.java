package org.reweigh.core.rules.screen.condition;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;

/** Passes one security per issuer, among those still passing: an incumbent, or else the highest by a measure. */
public record OnePerIssuerCondition(Measure by) implements ScreenCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        int day = context.columnDay();
        Predicate<Security> incumbent = context.incumbents()::contains;
        Comparator<Security> order = Comparator.comparing(incumbent.negate()::test)
                .thenComparing(context.ranking(by.cachedValues(context), true));
        Map<String, Security> first = new HashMap<>();
        context.passing()
                .forEach(security -> first.merge(security.issuerKey(day), security, BinaryOperator.minBy(order)));
        return security -> {
            Security rival = first.getOrDefault(security.issuerKey(day), security);
            return order.compare(security, rival) <= 0
                    ? ScreenVerdict.of(true, "yes")
                    : ScreenVerdict.of(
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
