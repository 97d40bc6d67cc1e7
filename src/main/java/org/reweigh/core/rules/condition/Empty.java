package org.reweigh.core.rules.condition;

import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A column is empty. */
public record Empty(String column) implements OfColumn {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> {
            String value = security.text(column, setting.columnDay());
            return Verdict.of(value.isEmpty(), value.isEmpty() ? "none" : value);
        };
    }

    @Override
    public String requirement() {
        return column + " is empty";
    }
}
