package org.reweigh.core.rules.measure;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.NumberFormats;

/** Price times a count that is shares outstanding, but at most so many times those that float. An unknown float limits nothing. */
public record FloatLimitedCap(double multiple) implements Measure {
    public double count(Security security, int day) {
        double most = multiple * security.number(UniverseColumnType.FREE_FLOAT, day);
        return security.shares(day) * (most < 1 ? most : 1);
    }

    @Override
    public String label() {
        return "market cap, up to " + NumberFormats.withoutTrailingZeros(multiple, 4) + " times the float";
    }

    @Override
    public MeasureUnit unit() {
        return MeasureUnit.DOLLARS;
    }

    @Override
    public Set<String> columns() {
        return Set.of(UniverseColumnType.SHARES);
    }

    @Override
    public ToDoubleFunction<Security> fromData(ScreeningContext context) {
        return security -> security.price(context.measureDay()) * count(security, context.columnDay());
    }
}
