package org.reweigh.core.rules.screen.condition;

import java.time.LocalDate;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;

/** Passes if a date column is before, or after, a fixed date. */
public record DateColumnCondition(String column, boolean before, LocalDate date) implements SingleColumnCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return security -> security.date(column, context.columnDay())
                .map(found -> ScreenVerdict.of(
                        before ? found.isBefore(date) : found.isAfter(date),
                        (UniverseColumnType.of(column) == UniverseColumnType.DATE ? "since " : "") + found))
                .orElse(ScreenVerdict.NO_DATA);
    }

    @Override
    public String requirement() {
        return column + (before ? " is before " : " is after ") + date;
    }
}
