package org.reweigh.core.rules.condition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        // Thousands of securities share a few values.
        Map<String, Verdict> verdicts = new HashMap<>();
        Function<String, Verdict> judge = this::judge;
        return security -> verdicts.computeIfAbsent(security.text(column, setting.columnDay()), judge);
    }

    private Verdict judge(String value) {
        if (value.isEmpty()) {
            return ColumnType.emptyIsAnAnswer(column) ? Verdict.of(!wanted, "none") : Verdict.NO_DATA;
        }
        return Verdict.of(values.stream().anyMatch(value::equalsIgnoreCase) == wanted, value);
    }

    @Override
    public String requirement() {
        return column + (wanted ? " is " : " is not ") + Words.or(values);
    }
}
