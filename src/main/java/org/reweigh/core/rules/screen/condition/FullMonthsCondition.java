package org.reweigh.core.rules.screen.condition;

import java.time.YearMonth;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.NumberFormats;

/** Passes if the month of listing is at least so many before the screening date's. */
public record FullMonthsCondition(int months) implements ScreenCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        YearMonth latest =
                YearMonth.from(context.market().date(context.measureDay())).minusMonths(months);
        return security -> SeasoningCondition.verdict(
                security, context.columnDay(), listed -> !YearMonth.from(listed).isAfter(latest));
    }

    @Override
    public String requirement() {
        return "listed for " + NumberFormats.count(months, "full month", "full months")
                + " by the end of the screening date's month";
    }

    @Override
    public Set<String> columns() {
        return Set.of(SeasoningCondition.COLUMN);
    }
}
