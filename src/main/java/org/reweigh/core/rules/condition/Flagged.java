package org.reweigh.core.rules.condition;

import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** A yes/no column says yes, or says no. An empty cell says no. */
public record Flagged(String column, boolean wanted) implements OfColumn {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> {
            boolean value = security.flag(column, setting.columnDay());
            return Verdict.of(value == wanted, value ? "yes" : "no");
        };
    }

    @Override
    public String requirement() {
        return column + (wanted ? " is yes" : " is no");
    }
}
