package org.reweigh.core.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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

/**
 * Supplies measures with one security's value replaced, for the watch list's what-if reruns. Real values are cached.
 */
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

    /** The security and the other share classes of its issuer, whose measures may depend on it. */
    List<Security> shareClasses(Security security) {
        return issuersOf(security)
                .flatMap(issuer -> requireNonNull(issuers.get(issuer)).stream())
                .distinct()
                .toList();
    }

    /** The issuer on both days on which a screen may read the universe. */
    private Stream<String> issuersOf(Security security) {
        return Stream.of(security.issuerKey(context.columnDay()), security.issuerKey(context.effectiveDay()))
                .distinct();
    }

    /** The real values, cached. */
    ToDoubleFunction<Security> real(Measure measure, ScreeningContext asked) {
        return known.computeIfAbsent(
                List.of(measure, asked.columnDay()),
                key -> measure.cachedValues(asked.withUniverse(context.universe(), Measure::fromData)));
    }

    /** A source in which one measure of a security is replaced. Ratios that use the measure follow. */
    MeasureSource withValue(Security subject, Measure moved, double value) {
        List<Security> family = shareClasses(subject);
        return new MeasureSource() {
            @Override
            public ToDoubleFunction<Security> read(Measure measure, ScreeningContext asked) {
                ToDoubleFunction<Security> real = real(measure, asked);
                if (measure.equals(moved)) {
                    // Share classes have the same issuer market cap.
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

    /** A source in which a security has another close on the measure day. Every measure follows. */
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
