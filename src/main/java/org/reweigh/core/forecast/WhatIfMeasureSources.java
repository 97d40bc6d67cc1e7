package org.reweigh.core.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.market.MarketEditor;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.MeasureSource;
import org.reweigh.core.rules.measure.ScreeningContext;

/** Lenses in which one security is otherwise. The others' values are worked out once, for all of them. */
final class WhatIfMeasureSources {
    private final ScreeningContext context;
    private final Map<String, List<Security>> issuers = new HashMap<>();
    private final Map<List<Object>, ToDoubleFunction<Security>> known = new HashMap<>();

    WhatIfMeasureSources(ScreeningContext context) {
        this.context = context;
        for (Security security : context.universe()) {
            issuersOf(security)
                    .forEach(issuer -> issuers.computeIfAbsent(issuer, key -> new ArrayList<>(1))
                            .add(security));
        }
    }

    /** A security and the other share classes of its issuer, whose measures may count its own. */
    List<Security> shareClasses(Security security) {
        return issuersOf(security)
                .flatMap(issuer -> requireNonNull(issuers.get(issuer)).stream())
                .distinct()
                .toList();
    }

    /** A screen may read the universe as at either day. */
    private Stream<String> issuersOf(Security security) {
        return Stream.of(security.issuer(context.columnDay()), security.issuer(context.effectiveDay()))
                .distinct();
    }

    /** The lens in which nothing is otherwise. */
    ToDoubleFunction<Security> real(Measure measure, ScreeningContext asked) {
        return known.computeIfAbsent(List.of(measure, asked.columnDay()), key -> {
            ToDoubleFunction<Security> fromData =
                    measure.fromData(asked.withUniverse(context.universe(), Measure::fromData));
            double[] values = new double[context.market().securities().size()];
            BitSet done = new BitSet();
            return security -> {
                if (!done.get(security.id())) {
                    values[security.id()] = fromData.applyAsDouble(security);
                    done.set(security.id());
                }
                return values[security.id()];
            };
        });
    }

    /** One measure of a security has another value, and so has any ratio of it. */
    MeasureSource withValue(Security subject, Measure moved, double value) {
        List<Security> family = shareClasses(subject);
        return new MeasureSource() {
            @Override
            public ToDoubleFunction<Security> read(Measure measure, ScreeningContext asked) {
                ToDoubleFunction<Security> real = real(measure, asked);
                if (measure.equals(moved)) {
                    // Share classes have one issuer market cap between them.
                    List<Security> sharing = family.stream()
                            .filter(other -> other.equals(subject)
                                    || (moved == Measure.Size.ISSUER_MARKET_CAP
                                            && real.applyAsDouble(other) == real.applyAsDouble(subject)))
                            .toList();
                    return security -> sharing.contains(security) ? value : real.applyAsDouble(security);
                }
                ToDoubleFunction<Security> anew = measure.fromData(asked.withUniverse(family, this));
                return security -> (family.contains(security) ? anew : real).applyAsDouble(security);
            }
        };
    }

    /** A security has another close on the day of the measures, and every measure follows. */
    MeasureSource withClose(Security subject, double close) {
        MarketEditor edit = new MarketEditor(context.market());
        edit.setClose(subject, context.measureDay(), close);
        List<Security> family =
                shareClasses(subject).stream().map(edit::current).toList();
        return (measure, asked) -> {
            ToDoubleFunction<Security> real = real(measure, asked);
            ToDoubleFunction<Security> anew = measure.fromData(asked.withUniverse(family, Measure::fromData));
            return security -> family.contains(security)
                    ? anew.applyAsDouble(edit.current(security))
                    : real.applyAsDouble(security);
        };
    }
}
