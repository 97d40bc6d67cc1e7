package org.reweigh.core.screening;

import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.EnglishText;

/** The first screen of every review: a price, and a share count if the index needs one. */
public record HasDataCondition(boolean needsShares, int priceDay, int sharesDay) implements ScreenCondition {
    public Screen asScreen() {
        return new Screen(
                Screen.DATA,
                "Has data",
                EnglishText.capitalized(requirement()),
                this,
                Screen.Audience.ALL,
                false,
                false);
    }

    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return security -> {
            if (Double.isNaN(security.price(priceDay))) {
                return new ScreenVerdict(ScreenVerdict.Result.NO_DATA, "no data: price", null);
            }
            return needsShares && Double.isNaN(security.shares(sharesDay))
                    ? new ScreenVerdict(ScreenVerdict.Result.NO_DATA, "no data: share count", null)
                    : ScreenVerdict.of(true, "yes");
        };
    }

    @Override
    public String requirement() {
        return needsShares ? "has a price and a share count" : "has a price";
    }

    @Override
    public Set<String> columns() {
        return needsShares ? Set.of(UniverseColumnType.SHARES) : Set.of();
    }
}
