package org.reweigh.core.rules.condition;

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
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Words;

/** Some measures and some columns are all known. */
public record Known(List<Measure> measures, List<String> textColumns) implements Condition {
    @Override
    public Function<Security, Verdict> in(Setting setting) {
        Map<String, Predicate<Security>> tests = new LinkedHashMap<>();
        for (Measure measure : measures) {
            ToDoubleFunction<Security> value = measure.in(setting);
            tests.put(measure.label(), security -> Double.isFinite(value.applyAsDouble(security)));
        }
        textColumns.forEach(column -> tests.put(
                column, security -> !security.text(column, setting.columnDay()).isEmpty()));
        return security -> {
            List<String> unknown = tests.entrySet().stream()
                    .filter(test -> !test.getValue().test(security))
                    .map(Map.Entry::getKey)
                    .toList();
            return unknown.isEmpty()
                    ? Verdict.of(true, "yes")
                    : new Verdict(Verdict.Result.NO_DATA, "no data: " + Words.and(unknown), null);
        };
    }

    @Override
    public String requirement() {
        return "known "
                + Words.and(Stream.concat(measures.stream().map(Measure::label), textColumns.stream())
                        .toList());
    }

    @Override
    public Set<String> columns() {
        Set<String> all = new TreeSet<>(textColumns);
        measures.forEach(measure -> all.addAll(measure.columns()));
        return all;
    }
}
