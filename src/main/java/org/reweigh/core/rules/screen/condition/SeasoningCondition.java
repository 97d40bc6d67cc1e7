package org.reweigh.core.rules.screen.condition;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.NumberFormats;

/** Passes if the security has been listed for some months by the screening date, or by the effective date. */
public record SeasoningCondition(int months, boolean byEffectiveDate) implements ScreenCondition {
    static final String COLUMN = "listed_on";

    /** What a screener's import gives a security with neither a listing date nor an IPO year: Nasdaq's first day. */
    public static final LocalDate LONG_AGO = LocalDate.of(1971, 2, 8);

    /** What follows a universe cell in a table: a remark if it is an assumed listing date, and otherwise nothing. */
    public static String remarkOn(String column, String cell, Security security, int day) {
        return column.equals(COLUMN) && isAssumed(cell, security, day) ? " (assumed)" : "";
    }

    /** Whether a listing date is one that an import assumes: {@link #LONG_AGO}, or the end of the IPO year. */
    private static boolean isAssumed(String listed, Security security, int day) {
        return listed.equals(LONG_AGO.toString())
                || (listed.endsWith("-12-31") && security.text("ipo_year", day).startsWith(listed.substring(0, 4)));
    }

    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        LocalDate by = context.market().date(byEffectiveDate ? context.effectiveDay() : context.measureDay());
        return security -> verdict(
                security,
                context.columnDay(),
                listed -> !listed.plusMonths(months).isAfter(by));
    }

    static ScreenVerdict verdict(Security security, int day, Predicate<LocalDate> earlyEnough) {
        return security.date(COLUMN, day)
                .map(listed -> ScreenVerdict.of(
                        earlyEnough.test(listed),
                        (isAssumed(listed.toString(), security, day) ? "assumed " : "since ") + listed))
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
