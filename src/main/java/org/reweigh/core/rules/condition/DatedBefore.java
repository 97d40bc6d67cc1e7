package org.reweigh.core.rules.condition;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A date column is earlier than a fixed date. */
public record DatedBefore(String column, LocalDate date) implements Condition {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> security.date(column, setting.columnDay())
                .map(found -> Verdict.of(found.isBefore(date), "since " + found))
                .orElse(Verdict.NO_DATA);
    }

    @Override
    public String requirement() {
        return column + " is before " + date;
    }

    @Override
    public Set<String> columns() {
        return Set.of(column);
    }

    @Override
    public boolean readsOnlyOwnColumns() {
        return true;
    }
}
