package org.reweigh.core.rules.screen.condition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;

/** Passes if a text column is in a list of values, or with {@code wanted} false if it isn't. Ignores letter case and spacing. */
public record ValueInListCondition(String column, List<String> values, boolean wanted)
        implements SingleColumnCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        // Thousands of securities share a few values.
        Map<String, ScreenVerdict> verdicts = new HashMap<>();
        Function<String, ScreenVerdict> judge = this::judge;
        return security -> verdicts.computeIfAbsent(security.text(column, context.columnDay()), judge);
    }

    private ScreenVerdict judge(String value) {
        if (value.isEmpty()) {
            return UniverseColumnType.emptyMeansNone(column)
                    ? ScreenVerdict.of(!wanted, "none")
                    : ScreenVerdict.NO_DATA;
        }
        return ScreenVerdict.of(CellText.isAmong(value, values) == wanted, value);
    }

    @Override
    public String requirement() {
        return column + (wanted ? " is " : " is not ") + EnglishText.or(values);
    }
}
