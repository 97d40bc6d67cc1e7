package org.reweigh.core.review;

import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Words;

/** The first screen of every review: a price, and a share count if the index needs one. */
record HasData(boolean needsShares, int priceDay, int sharesDay) implements Condition {
    Screen asScreen() {
        return new Screen(
                Screen.DATA, "Has data", Words.capitalized(requirement()), this, Screen.Audience.ALL, false, false);
    }

    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> {
            if (Double.isNaN(security.price(priceDay))) {
                return new Verdict(Verdict.Result.NO_DATA, "no data: price", null);
            }
            return needsShares && Double.isNaN(security.shares(sharesDay))
                    ? new Verdict(Verdict.Result.NO_DATA, "no data: share count", null)
                    : Verdict.of(true, "yes");
        };
    }

    @Override
    public String requirement() {
        return needsShares ? "has a price and a share count" : "has a price";
    }

    @Override
    public Set<String> columns() {
        return needsShares ? Set.of(ColumnType.SHARES) : Set.of();
    }
}
