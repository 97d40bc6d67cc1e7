package org.reweigh.core.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.MeasureSource;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.selection.SelectionResult;

/**
 * Reruns a review's screens and selection for one security with changed measures. For speed, other securities keep
 * their verdicts from the real review wherever the change can't affect them.
 */
final class SingleSecurityRerun {
    private final Review review;
    private final ScreeningContext context;
    private final WhatIfMeasureSources whatIf;
    private final List<Stage> stages = new ArrayList<>();

    private final Map<Integer, List<Security>> largestFirst = new HashMap<>();

    /** Caches selections by the candidates' order, which is all that the selector depends on. */
    private final Map<List<Security>, List<Security>> selections = new HashMap<>();

    private @Nullable Security lastSubject;

    /** By security id, the index of the first screen that it failed. */
    private final int[] failedAt;

    /**
     * One screen of the review.
     *
     * @param measures the measures that it reads
     * @param local whether a security's verdict depends only on its own issuer
     */
    record Stage(int place, ScreenStep step, Set<Measure> measures, boolean local) {}

    SingleSecurityRerun(Review review) {
        this.review = review;
        ReviewDates dates = review.dates();
        List<Security> universe = review.screening().universe();
        context = new ScreeningContext(
                review.market(),
                dates.screeningDay(),
                atNextOpen() ? dates.effectiveDay() : dates.referenceDay(),
                dates.effectiveDay(),
                universe,
                review.incumbents(),
                universe);
        whatIf = new WhatIfMeasureSources(context);
        failedAt = new int[review.market().securities().size()];
        Arrays.fill(failedAt, Integer.MAX_VALUE);
        for (ScreenStep step : review.screening().steps()) {
            Set<Measure> measures = step.waived() ? Set.of() : askedBy(step.screen()::test);
            step.failed().forEach(security -> failedAt[security.id()] = stages.size());
            stages.add(new Stage(
                    stages.size(),
                    step,
                    measures,
                    measures.isEmpty()
                            || ScreenInterdependence.isLocal(step.screen().condition())));
        }
    }

    WhatIfMeasureSources whatIf() {
        return whatIf;
    }

    List<Stage> stages() {
        return stages;
    }

    /** The measures that can decide the selection. */
    Set<Measure> ranksBy() {
        return takesAll() ? Set.of() : askedBy(this::select);
    }

    /** A measure's values as a stage reads them, or as the selection does if the stage is null. */
    ToDoubleFunction<Security> measure(Measure measure, @Nullable Stage stage, MeasureSource source) {
        ScreeningContext seen = context.withUniverse(context.universe(), source);
        return measure.values(stage == null ? seen : stage.step().screen().contextFor(seen));
    }

    /** Whether a screen applies. In an index without reviews, only the daily screens apply to constituents. */
    boolean faces(Security security, Stage stage) {
        return !atNextOpen()
                || !review.incumbents().contains(security)
                || stage.step().screen().betweenReviews();
    }

    boolean takesNewcomers() {
        return !atNextOpen() || review.ruleBook().maintenance().addsDaily();
    }

    /** Whether a security would pass a local stage, if it reached it. */
    boolean passes(Security subject, Stage stage, MeasureSource source) {
        List<Security> family = whatIf.shareClasses(subject);
        List<Security> reached = family.stream()
                .filter(other -> other.equals(subject) || failedAt[other.id()] >= stage.place())
                .toList();
        return test(stage, context.withUniverse(family, source).withPassing(reached))
                .test(subject);
    }

    /**
     * The id of the screen that would keep a security out, or {@link WatchList#SELECTION}; empty if it would be
     * selected.
     *
     * @param moves the stages whose measures are changed
     */
    Optional<String> obstacle(Security subject, MeasureSource source, Predicate<Stage> moves) {
        if (!subject.equals(lastSubject)) {
            selections.clear();
            lastSubject = subject;
        }
        // The securities that the change has affected, and whether each is still passing.
        Map<Security, Boolean> reached = new LinkedHashMap<>();
        whatIf.shareClasses(subject).forEach(security -> reached.put(security, true));
        for (Stage stage : stages) {
            if (moves.test(stage)
                    || atNextOpen()
                    || reached.entrySet().stream()
                            .anyMatch(each ->
                                    each.getValue() != (failedAt[each.getKey().id()] >= stage.place()))) {
                judge(stage, source, reached);
            } else {
                reached.replaceAll((security, passing) -> failedAt[security.id()] > stage.place());
            }
            if (!requireNonNull(reached.get(subject))) {
                return Optional.of(stage.step().screen().id());
            }
        }
        if (takesAll()) {
            return Optional.empty();
        }
        ScreeningContext seen = context.withUniverse(context.universe(), source);
        SelectionRule rule = review.selection().rule();
        List<Security> order = joined(
                        review.selection().ranking().stream().map(SelectionResult.Candidate::security), reached)
                .filter(passingBefore(stages.size(), reached).or(this::included))
                .sorted(seen.ranking(rule.by().cachedValues(seen), rule.highestFirst()))
                .toList();
        if (rule instanceof SelectionRule.ByCompany) {
            selections.clear(); // companies' sizes are sums, which their securities' order doesn't give
        }
        return selections
                        .computeIfAbsent(
                                order, key -> select(seen.withPassing(order)).selected())
                        .contains(subject)
                ? Optional.empty()
                : Optional.of(WatchList.SELECTION);
    }

    /** Runs one screen, and adds to {@code reached} every security whose verdict differs from the real review's. */
    private void judge(Stage stage, MeasureSource source, Map<Security, Boolean> reached) {
        List<Security> passing = joined(rivals(stage, reached.size()), reached)
                .filter(passingBefore(stage.place(), reached))
                .toList();
        Predicate<Security> test = test(
                stage,
                context.withUniverse(stage.local() ? List.copyOf(reached.keySet()) : context.universe(), source)
                        .withPassing(passing));
        // Securities far enough inside a top-n cut-off can't be pushed out by the few that moved.
        int safe = Math.min(places(stage).min().orElse(0), passing.size()) - reached.size();
        for (Security security : passing.subList(Math.max(0, safe), passing.size())) {
            boolean passes = test.test(security);
            if (passes != (failedAt[security.id()] > stage.place()) || reached.containsKey(security)) {
                whatIf.shareClasses(security)
                        .forEach(other -> reached.putIfAbsent(other, failedAt[other.id()] > stage.place()));
                reached.put(security, passes);
            }
        }
    }

    /**
     * The securities that can matter at a stage after {@code moved} have moved. Those further below a top-n cut-off
     * can't.
     */
    private Stream<Security> rivals(Stage stage, int moved) {
        if (stage.local()) {
            return Stream.empty();
        }
        OptionalInt places = places(stage).max();
        if (places.isEmpty()) {
            return stage.step().reached().stream();
        }
        return largestFirst
                .computeIfAbsent(
                        stage.place(),
                        place -> stage.step().reached().stream()
                                .sorted(stage.step()
                                        .screen()
                                        .contextFor(context)
                                        .ranking(
                                                measure(
                                                        stage.measures()
                                                                .iterator()
                                                                .next(),
                                                        stage,
                                                        whatIf::real),
                                                true))
                                .toList())
                .stream()
                .limit((long) places.getAsInt() + moved);
    }

    private static IntStream places(Stage stage) {
        Screen screen = stage.step().screen();
        return stage.local() || screen.appliesTo() != Screen.Audience.ALL
                ? IntStream.empty()
                : ScreenInterdependence.cutOffRanks(screen.condition());
    }

    private static Stream<Security> joined(Stream<Security> others, Map<Security, Boolean> reached) {
        return Stream.concat(others.filter(security -> !reached.containsKey(security)), reached.keySet().stream());
    }

    private Predicate<Security> passingBefore(int place, Map<Security, Boolean> reached) {
        return security -> reached.getOrDefault(security, failedAt[security.id()] >= place);
    }

    private Predicate<Security> test(Stage stage, ScreeningContext seen) {
        Function<Security, ScreenVerdict> anew = stage.measures().isEmpty()
                ? stage.step()::verdict
                : stage.step().screen().test(seen);
        Screen.Audience audience = stage.step().screen().appliesTo();
        return security -> !faces(security, stage)
                || !audience.includes(review.incumbents().contains(security))
                || anew.apply(security).passes();
    }

    private SelectionResult select(ScreeningContext seen) {
        return review.plan()
                .select(
                        seen,
                        review.before(),
                        this::included,
                        security -> included(security) && failedAt[security.id()] < stages.size(),
                        warning -> {});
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

    /** Finds the measures that a rule reads, by running it on an empty universe and recording its requests. */
    private Set<Measure> askedBy(Consumer<ScreeningContext> rule) {
        Set<Measure> measures = new LinkedHashSet<>();
        rule.accept(context.withUniverse(List.of(), (measure, asked) -> {
            measures.add(measure);
            return whatIf.real(measure, asked);
        }));
        return measures;
    }
}
