package org.reweigh.core.rules.condition;

import java.util.List;
import java.util.function.Function;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Words;

/** A text column is one of some values, or none of them. Letter case doesn't matter. */
public record Listed(String column, List<String> values, boolean wanted) implements OfColumn {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> {
            String value = security.text(column, setting.columnDay());
            if (value.isEmpty()) {
                return ColumnType.emptyIsAnAnswer(column) ? Verdict.of(!wanted, "none") : Verdict.NO_DATA;
            }
            return Verdict.of(values.stream().anyMatch(value::equalsIgnoreCase) == wanted, value);
        };
    }

    @Override
    public String requirement() {
        return column + (wanted ? " is " : " is not ") + Words.or(values);
    }
}
