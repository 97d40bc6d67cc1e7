package org.reweigh.core.rules.measure;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.EnglishText;

/**
 * What a security adds to its company's size: its price at the measures' close, restated for later splits, times its shares on the day of the
 * columns. If it has a count for the whole company, that stands for the company.
 */
public record CompanySize(GlobalShares globalShares) implements Measure {
    /** The whole company's share count, in units of one security. */
    public static final String COLUMN = "global_shares";

    /** For which securities {@link #COLUMN} is read. */
    public enum GlobalShares {
        NONE,
        RECEIPTS,
        ALL
    }

    @Override
    public String label() {
        return "company size";
    }

    @Override
    public MeasureUnit unit() {
        return MeasureUnit.DOLLARS;
    }

    @Override
    public Set<String> columns() {
        return Set.of(UniverseColumnType.SHARES);
    }

    @Override
    public ToDoubleFunction<Security> fromData(ScreeningContext context) {
        int day = context.columnDay();
        return security -> security.price(context.measureDay())
                / security.shareFactor(context.measureDay(), day)
                * (isWholeCompany(security, day)
                        ? globalCount(security, day, context.market().calendar())
                        : security.shares(day));
    }

    /** Whether a security's value is its whole company's. */
    public boolean isWholeCompany(Security security, int day) {
        return globalShares != GlobalShares.NONE
                && security.number(COLUMN, day) > 0
                && (globalShares == GlobalShares.ALL
                        || security.text(UniverseColumnType.SECURITY_TYPE, day)
                                .equals(EnglishText.id(SecurityType.ADR)));
    }

    /** The count as stated, times the share factors after its row's day. */
    private static double globalCount(Security security, int day, TradingCalendar calendar) {
        int stated = security.universeRows().stream()
                .filter(row -> row.cells().containsKey(COLUMN))
                .mapToInt(row -> row.asOf() == null ? -1 : calendar.onOrAfter(row.asOf()))
                .filter(from -> from <= day)
                .max()
                .orElse(-1);
        return security.number(COLUMN, day) * security.shareFactor(stated, day);
    }
}
