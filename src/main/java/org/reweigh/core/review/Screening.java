package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/**
 * The screens of a review, in order.
 *
 * @param failures for each security that failed, the first screen that it failed
 */
public record Screening(
        List<Security> universe, List<ScreenStep> steps, List<Security> eligible, Map<Security, ScreenStep> failures) {
    public boolean considered(Security security) {
        return steps.get(0).verdicts().containsKey(security);
    }

    public Optional<ScreenStep> firstFailure(Security security) {
        return Optional.ofNullable(failures.get(security));
    }

    /**
     * Runs screens over the setting's universe.
     *
     * @param followed those to judge by every screen even after they have failed one
     */
    static Screening run(IndexDefinition index, List<Screen> screens, Setting setting, Predicate<Security> followed) {
        List<ScreenStep> steps = new ArrayList<>();
        Map<Security, ScreenStep> failures = new HashMap<>();
        List<Security> passing = setting.universe();
        for (Screen screen : screens) {
            boolean waived = index.waives(screen);
            Function<Security, Verdict> test =
                    waived ? security -> Verdict.WAIVED : screen.in(setting.withPassing(passing));
            Verdict exempt = new Verdict(
                    Verdict.Result.EXEMPT,
                    screen.appliesTo() == Screen.Audience.NEWCOMERS ? "newcomers only" : "incumbents only",
                    null);
            Map<Security, Verdict> verdicts = new HashMap<>();
            List<Security> passed = new ArrayList<>();
            List<Security> failed = new ArrayList<>();
            for (Security security : setting.universe()) {
                boolean reached = !failures.containsKey(security);
                if (reached || followed.test(security)) {
                    Verdict verdict =
                            screen.appliesTo().includes(setting.incumbents().contains(security))
                                    ? test.apply(security)
                                    : exempt;
                    verdicts.put(security, verdict);
                    if (reached) {
                        (verdict.passes() ? passed : failed).add(security);
                    }
                }
            }
            ScreenStep step =
                    new ScreenStep(screen, waived, passing, List.copyOf(failed), Collections.unmodifiableMap(verdicts));
            steps.add(step);
            failed.forEach(security -> failures.put(security, step));
            passing = List.copyOf(passed);
        }
        return new Screening(setting.universe(), List.copyOf(steps), passing, Collections.unmodifiableMap(failures));
    }
}
