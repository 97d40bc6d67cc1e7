package org.reweigh.core.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.CompanySize;
import org.reweigh.core.rules.measure.ScreeningContext;

/**
 * A company in a ranking by size.
 *
 * @param key its {@link Security#issuerKey}
 * @param securities those that count toward its size, in order of symbol
 */
public record RankedCompany(String key, List<Security> securities, double size) {
    /** The companies of the securities that are passing, largest first; of equal ones, that with the lowest symbol. */
    public static List<RankedCompany> all(ScreeningContext context, CompanySize measure) {
        int day = context.columnDay();
        ToDoubleFunction<Security> value = measure.values(context);
        Map<String, List<Security>> byIssuer = new HashMap<>();
        context.passing()
                .forEach(security -> byIssuer.computeIfAbsent(security.issuerKey(day), key -> new ArrayList<>(1))
                        .add(security));
        Map<Security, RankedCompany> byLowest = new HashMap<>();
        byIssuer.forEach((key, securities) -> {
            securities.sort(Security.bySymbol(day));
            double size = securities.stream()
                    .filter(security -> measure.isWholeCompany(security, day))
                    .mapToDouble(value)
                    .max()
                    .orElseGet(() -> securities.stream().mapToDouble(value).sum());
            byLowest.put(securities.get(0), new RankedCompany(key, List.copyOf(securities), size));
        });
        Function<Security, RankedCompany> company = lowest -> requireNonNull(byLowest.get(lowest));
        return Security.ranked(
                        List.copyOf(byLowest.keySet()),
                        lowest -> company.apply(lowest).size(),
                        true,
                        day)
                .stream()
                .map(company)
                .toList();
    }
}
