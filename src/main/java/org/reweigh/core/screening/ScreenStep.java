package org.reweigh.core.screening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;

/**
 * The results of one screen in a review. Securities that failed an earlier screen are tested only on request: they
 * can't change the result, and thousands of volatilities would take longer than the rest of the review.
 */
public final class ScreenStep {
    private final Screen screen;
    private final boolean waived;
    private final List<Security> reached;
    private final List<Security> passed;
    private final List<Security> failed;
    private final Function<Security, ScreenVerdict> test;
    private final @Nullable ScreenVerdict[] verdicts;

    /** Tests the securities that are still passing in the context. */
    ScreenStep(Screen screen, boolean waived, ScreeningContext context) {
        this.screen = screen;
        this.waived = waived;
        reached = context.passing();
        Function<Security, ScreenVerdict> own = waived ? security -> ScreenVerdict.WAIVED : screen.test(context);
        ScreenVerdict exempt = new ScreenVerdict(
                ScreenVerdict.Result.EXEMPT,
                screen.appliesTo() == Screen.Audience.NEWCOMERS ? "newcomers only" : "incumbents only",
                null);
        test = screen.appliesTo() == Screen.Audience.ALL
                ? own
                : security -> screen.appliesTo().includes(context.incumbents().contains(security))
                        ? own.apply(security)
                        : exempt;
        verdicts = new ScreenVerdict[context.market().securities().size()];
        List<Security> in = new ArrayList<>();
        List<Security> out = new ArrayList<>();
        for (Security security : reached) {
            ScreenVerdict verdict = test.apply(security);
            verdicts[security.id()] = verdict;
            (verdict.passes() ? in : out).add(security);
        }
        passed = Collections.unmodifiableList(in);
        failed = Collections.unmodifiableList(out);
    }

    public Screen screen() {
        return screen;
    }

    public boolean waived() {
        return waived;
    }

    /** The securities that passed every earlier screen. */
    public List<Security> reached() {
        return reached;
    }

    List<Security> passed() {
        return passed;
    }

    /** The securities that reached this screen and failed it. */
    public List<Security> failed() {
        return failed;
    }

    public int remaining() {
        return passed.size();
    }

    /** The verdict for any security of the review's universe, calculated on first use. */
    public synchronized ScreenVerdict verdict(Security security) {
        ScreenVerdict verdict = verdicts[security.id()];
        if (verdict == null) {
            try {
                verdict = test.apply(security);
            } catch (ProblemException badCell) {
                verdict = new ScreenVerdict(
                        ScreenVerdict.Result.NO_DATA,
                        "unreadable at " + badCell.problems().get(0).location(),
                        null);
            }
            verdicts[security.id()] = verdict;
        }
        return verdict;
    }
}
