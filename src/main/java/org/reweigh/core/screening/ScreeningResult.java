package org.reweigh.core.screening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;

/**
 * The results of a review's screens, in order.
 *
 * @param universe in order of id
 * @param failures for each security that failed, the first screen that it failed
 */
public record ScreeningResult(
        List<Security> universe, List<ScreenStep> steps, List<Security> eligible, Map<Security, ScreenStep> failures) {
    public boolean considered(Security security) {
        return Collections.binarySearch(universe, security, Comparator.comparingInt(Security::id)) >= 0;
    }

    public Optional<ScreenStep> firstFailure(Security security) {
        return Optional.ofNullable(failures.get(security));
    }

    /** Runs screens over the context's universe. */
    public static ScreeningResult run(IndexDefinition index, List<Screen> screens, ScreeningContext context) {
        List<ScreenStep> steps = new ArrayList<>();
        Map<Security, ScreenStep> failures =
                new HashMap<>(2 * context.universe().size());
        List<Security> passing = context.universe();
        for (Screen screen : screens) {
            ScreenStep step = new ScreenStep(screen, index.waives(screen), context.withPassing(passing));
            steps.add(step);
            step.failed().forEach(security -> failures.put(security, step));
            passing = step.passed();
        }
        return new ScreeningResult(
                context.universe(), List.copyOf(steps), passing, Collections.unmodifiableMap(failures));
    }
}
