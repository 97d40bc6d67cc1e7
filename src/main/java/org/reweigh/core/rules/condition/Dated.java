package org.reweigh.core.rules.condition;

import java.time.LocalDate;
import java.util.function.Function;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A date column is earlier than a fixed date, or later. */
public record Dated(String column, boolean before, LocalDate date) implements OfColumn {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> security.date(column, setting.columnDay())
                .map(found -> Verdict.of(
                        before ? found.isBefore(date) : found.isAfter(date),
                        (ColumnType.of(column) == ColumnType.DATE ? "since " : "") + found))
                .orElse(Verdict.NO_DATA);
    }

    @Override
    public String requirement() {
        return column + (before ? " is before " : " is after ") + date;
    }
}
