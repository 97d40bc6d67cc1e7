package org.reweigh.core.rules.condition;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;

/** The security has been listed for some months by the screening date, or by the effective date. */
public record Seasoned(int months, boolean byEffectiveDate) implements Condition {
    private static final String COLUMN = "listed_on";

    @Override
    public Function<Security, Verdict> in(Setting setting) {
        LocalDate by = setting.market().date(byEffectiveDate ? setting.effectiveDay() : setting.measureDay());
        return security -> security.date(COLUMN, setting.columnDay())
                .map(listed -> Verdict.of(!listed.plusMonths(months).isAfter(by), "since " + listed))
                .orElse(Verdict.NO_DATA);
    }

    @Override
    public String requirement() {
        return "listed for " + Figures.count(months, "month", "months") + " by the "
                + (byEffectiveDate ? "effective" : "screening") + " date";
    }

    @Override
    public Set<String> columns() {
        return Set.of(COLUMN);
    }
}
