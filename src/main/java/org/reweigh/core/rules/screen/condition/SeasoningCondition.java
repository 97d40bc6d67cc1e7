package org.reweigh.core.rules.screen.condition;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.NumberFormats;

/** Passes if the security has been listed for some months by the screening date, or by the effective date. */
public record SeasoningCondition(int months, boolean byEffectiveDate) implements ScreenCondition {
    private static final String COLUMN = "listed_on";

    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        LocalDate by = context.market().date(byEffectiveDate ? context.effectiveDay() : context.measureDay());
        return security -> security.date(COLUMN, context.columnDay())
                .map(listed -> ScreenVerdict.of(!listed.plusMonths(months).isAfter(by), "since " + listed))
                .orElse(ScreenVerdict.NO_DATA);
    }

    @Override
    public String requirement() {
        return "listed for " + NumberFormats.count(months, "month", "months") + " by the "
                + (byEffectiveDate ? "effective" : "screening") + " date";
    }

    @Override
    public Set<String> columns() {
        return Set.of(COLUMN);
    }
}
