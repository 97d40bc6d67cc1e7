package org.reweigh.core.odds;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.condition.FullMonthsCondition;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.screening.HasDataCondition;

/** A condition that reads no price, and so is tested once for each security. A race only tests it again. */
record SameOnEveryPathCondition(ScreenCondition real, List<@Nullable ScreenVerdict> known) implements ScreenCondition {
    /** The screen, remembering its verdicts if they can't differ between the paths of one review. */
    static Screen remembering(Screen screen, int securities) {
        ScreenCondition condition = screen.condition();
        boolean same = condition.readsOnlyOwnColumns()
                || condition instanceof HasDataCondition
                || condition instanceof SeasoningCondition
                || condition instanceof FullMonthsCondition;
        return same
                ? screen.withCondition(
                        new SameOnEveryPathCondition(condition, Arrays.asList(new ScreenVerdict[securities])))
                : screen;
    }

    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        Function<Security, ScreenVerdict> test = real.test(context);
        return security -> {
            ScreenVerdict verdict = known.get(security.id());
            if (verdict == null) {
                verdict = test.apply(security);
                known.set(security.id(), verdict);
            }
            return verdict;
        };
    }

    @Override
    public String requirement() {
        return real.requirement();
    }

    @Override
    public Set<String> columns() {
        return real.columns();
    }
}
