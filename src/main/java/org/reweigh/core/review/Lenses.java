package org.reweigh.core.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.market.MarketEdit;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Lens;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Setting;

/** Lenses in which one security is otherwise. The others' values are worked out once, for all of them. */
final class Lenses {
    private final Setting setting;
    private final Map<String, List<Security>> issuers = new HashMap<>();
    private final Map<List<Object>, ToDoubleFunction<Security>> known = new HashMap<>();

    Lenses(Setting setting) {
        this.setting = setting;
        for (Security security : setting.universe()) {
            issuersOf(security)
                    .forEach(issuer -> issuers.computeIfAbsent(issuer, key -> new ArrayList<>(1))
                            .add(security));
        }
    }

    /** A security and the other share classes of its issuer, whose measures may count its own. */
    List<Security> family(Security security) {
        return issuersOf(security)
                .flatMap(issuer -> requireNonNull(issuers.get(issuer)).stream())
                .distinct()
                .toList();
    }

    /** A screen may read the universe as at either day. */
    private Stream<String> issuersOf(Security security) {
        return Stream.of(security.issuer(setting.columnDay()), security.issuer(setting.effectiveDay()))
                .distinct();
    }

    /** The lens in which nothing is otherwise. */
    ToDoubleFunction<Security> real(Measure measure, Setting asked) {
        return known.computeIfAbsent(List.of(measure, asked.columnDay()), key -> {
            ToDoubleFunction<Security> fromData = measure.fromData(asked.among(setting.universe(), Measure::fromData));
            double[] values = new double[setting.market().securities().size()];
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
    Lens value(Security subject, Measure moved, double value) {
        List<Security> family = family(subject);
        return new Lens() {
            @Override
            public ToDoubleFunction<Security> read(Measure measure, Setting asked) {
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
                ToDoubleFunction<Security> anew = measure.fromData(asked.among(family, this));
                return security -> (family.contains(security) ? anew : real).applyAsDouble(security);
            }
        };
    }

    /** A security has another close on the day of the measures, and every measure follows. */
    Lens close(Security subject, double close) {
        MarketEdit edit = new MarketEdit(setting.market());
        edit.setClose(subject, setting.measureDay(), close);
        List<Security> family = family(subject).stream().map(edit::current).toList();
        return (measure, asked) -> {
            ToDoubleFunction<Security> real = real(measure, asked);
            ToDoubleFunction<Security> anew = measure.fromData(asked.among(family, Measure::fromData));
            return security -> family.contains(security)
                    ? anew.applyAsDouble(edit.current(security))
                    : real.applyAsDouble(security);
        };
    }
}
