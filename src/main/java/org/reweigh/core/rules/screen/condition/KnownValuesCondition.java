package org.reweigh.core.rules.screen.condition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.EnglishText;

/** Passes if all the listed measures and columns have values. */
public record KnownValuesCondition(List<Measure> measures, List<String> textColumns) implements ScreenCondition {
    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        Map<String, Predicate<Security>> tests = new LinkedHashMap<>();
        for (Measure measure : measures) {
            ToDoubleFunction<Security> value = measure.values(context);
            tests.put(measure.label(), security -> Double.isFinite(value.applyAsDouble(security)));
        }
        textColumns.forEach(column -> tests.put(
                column, security -> !security.text(column, context.columnDay()).isEmpty()));
        return security -> {
            List<String> unknown = tests.entrySet().stream()
                    .filter(test -> !test.getValue().test(security))
                    .map(Map.Entry::getKey)
                    .toList();
            return unknown.isEmpty()
                    ? ScreenVerdict.of(true, "yes")
                    : new ScreenVerdict(ScreenVerdict.Result.NO_DATA, "no data: " + EnglishText.and(unknown), null);
        };
    }

    @Override
    public String requirement() {
        return "known "
                + EnglishText.and(Stream.concat(measures.stream().map(Measure::label), textColumns.stream())
                        .toList());
    }

    @Override
    public Set<String> columns() {
        Set<String> all = new TreeSet<>(textColumns);
        measures.forEach(measure -> all.addAll(measure.columns()));
        return all;
    }
}
