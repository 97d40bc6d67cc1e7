package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.rules.Lens;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.rules.condition.AnyOf;
import org.reweigh.core.rules.condition.Known;
import org.reweigh.core.rules.condition.LooserForIncumbents;
import org.reweigh.core.rules.condition.OnePerIssuer;
import org.reweigh.core.rules.condition.Threshold;

/**
 * Puts one security through a review's own screens and selector again, with its measures seen through a lens. The others
 * keep their verdicts from the trace wherever the change can't reach them, which is what makes it quick.
 */
final class Retrial {
    private final Review review;
    private final Setting setting;
    private final Lenses suppose;
    private final List<Stage> stages = new ArrayList<>();

    /** By id, the place of the first screen that each failed. */
    private final int[] failedAt;

    /**
     * A screen of the review.
     *
     * @param measures those that it asks for
     * @param local whether a security's verdict depends on its own issuer alone
     */
    record Stage(int place, ScreenStep step, Set<Measure> measures, boolean local) {}

    Retrial(Review review) {
        this.review = review;
        ReviewDates dates = review.dates();
        List<Security> universe = review.screening().universe();
        setting = new Setting(
                review.market(),
                dates.screeningDay(),
                atNextOpen() ? dates.effectiveDay() : dates.referenceDay(),
                dates.effectiveDay(),
                universe,
                review.incumbents(),
                universe);
        suppose = new Lenses(setting);
        failedAt = new int[review.market().securities().size()];
        Arrays.fill(failedAt, Integer.MAX_VALUE);
        for (ScreenStep step : review.screening().steps()) {
            Set<Measure> measures = step.waived() ? Set.of() : askedBy(step.screen()::in);
            step.failed().forEach(security -> failedAt[security.id()] = stages.size());
            stages.add(new Stage(
                    stages.size(),
                    step,
                    measures,
                    measures.isEmpty() || isLocal(step.screen().condition())));
        }
    }

    Lenses suppose() {
        return suppose;
    }

    List<Stage> stages() {
        return stages;
    }

    /** The measures that can decide the selection. */
    Set<Measure> ranksBy() {
        return takesAll() ? Set.of() : askedBy(this::select);
    }

    /** A measure as a stage takes it, or as the selection does. */
    ToDoubleFunction<Security> measure(Measure measure, @Nullable Stage stage, Lens lens) {
        Setting seen = setting.among(setting.universe(), lens);
        return measure.in(stage == null ? seen : stage.step().screen().seenIn(seen));
    }

    /** Where there are no reviews, a constituent faces only the daily screens. */
    boolean faces(Security security, Stage stage) {
        return !atNextOpen()
                || !review.incumbents().contains(security)
                || stage.step().screen().betweenReviews();
    }

    boolean takesNewcomers() {
        return !atNextOpen() || review.rules().maintenance().addsDaily();
    }

    /** Whether a security would pass a local stage, if it reached it. */
    boolean passes(Security subject, Stage stage, Lens lens) {
        List<Security> family = suppose.family(subject);
        List<Security> reached = family.stream()
                .filter(other -> other.equals(subject) || failedAt[other.id()] >= stage.place())
                .toList();
        return test(stage, setting.among(family, lens).withPassing(reached)).test(subject);
    }

    /** The id of the screen that would keep a security out, or {@link WatchList#SELECTION}; empty if it would be selected. */
    Optional<String> obstacle(Security subject, Lens lens) {
        // Those whom the change has reached, with whether each is still passing.
        Map<Security, Boolean> reached = new LinkedHashMap<>();
        suppose.family(subject).forEach(security -> reached.put(security, true));
        for (Stage stage : stages) {
            List<Security> company = stage.local() ? List.copyOf(reached.keySet()) : setting.universe();
            List<Security> passing = company.stream()
                    .filter(passingBefore(stage.place(), reached))
                    .toList();
            Predicate<Security> test = test(stage, setting.among(company, lens).withPassing(passing));
            if (!test.test(subject)) {
                return Optional.of(stage.step().screen().id());
            }
            for (Security security : passing) {
                boolean passes = test.test(security);
                if (passes != (failedAt[security.id()] > stage.place()) || reached.containsKey(security)) {
                    suppose.family(security)
                            .forEach(other -> reached.putIfAbsent(other, failedAt[other.id()] > stage.place()));
                    reached.put(security, passes);
                }
            }
        }
        if (takesAll()) {
            return Optional.empty();
        }
        List<Security> candidates = setting.universe().stream()
                .filter(passingBefore(stages.size(), reached).or(this::included))
                .toList();
        return select(setting.among(setting.universe(), lens).withPassing(candidates))
                        .selected()
                        .contains(subject)
                ? Optional.empty()
                : Optional.of(WatchList.SELECTION);
    }

    private Predicate<Security> passingBefore(int place, Map<Security, Boolean> reached) {
        return security -> reached.getOrDefault(security, failedAt[security.id()] >= place);
    }

    private Predicate<Security> test(Stage stage, Setting seen) {
        Function<Security, Verdict> anew = stage.measures().isEmpty()
                ? stage.step()::verdict
                : stage.step().screen().in(seen);
        Screen.Audience audience = stage.step().screen().appliesTo();
        return security -> !faces(security, stage)
                || !audience.includes(review.incumbents().contains(security))
                || anew.apply(security).passes();
    }

    private Selection select(Setting seen) {
        return new Selector(seen, this::included, warning -> {})
                .select(review.selection().rule());
    }

    private boolean included(Security security) {
        Decision decision = review.decisions().get(security);
        return decision != null && decision.kind() == Decision.Kind.INCLUDE;
    }

    private boolean takesAll() {
        return review.selection().rule() instanceof SelectionRule.All;
    }

    private boolean atNextOpen() {
        return review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN;
    }

    /** Finds a rule's measures by running it on nobody, and noting what it asks for. */
    private Set<Measure> askedBy(Consumer<Setting> rule) {
        Set<Measure> measures = new LinkedHashSet<>();
        rule.accept(setting.among(List.of(), (measure, asked) -> {
            measures.add(measure);
            return suppose.real(measure, asked);
        }));
        return measures;
    }

    /** A kind that isn't named here is put to the whole universe, which is slower and never wrong. */
    private static boolean isLocal(Condition condition) {
        if (condition instanceof LooserForIncumbents both) {
            return isLocal(both.newcomers()) && isLocal(both.incumbents());
        }
        return condition instanceof AnyOf any
                ? any.conditions().stream().allMatch(Retrial::isLocal)
                : condition instanceof Threshold || condition instanceof Known || condition instanceof OnePerIssuer;
    }
}
