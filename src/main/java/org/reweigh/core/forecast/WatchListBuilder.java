package org.reweigh.core.forecast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.forecast.SingleSecurityRerun.Stage;
import org.reweigh.core.forecast.WatchList.Row;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.rules.screen.condition.OnePerIssuerCondition;
import org.reweigh.core.selection.SelectionResult;

/**
 * Builds a watch list. It picks the securities worth testing, and {@link SingleSecurityRerun} decides whether each
 * outcome changes.
 */
final class WatchListBuilder {
    private static final double[] MOVES = {-WatchList.MAX_MOVE, WatchList.MAX_MOVE};

    private final Review review;
    private final SingleSecurityRerun rerun;
    private final WhatIfMeasureSources whatIf;
    private final Set<Security> marked;
    private final Map<List<Object>, List<Row>> found = new LinkedHashMap<>();

    /** The last threshold found for each measure and direction. It is tried first, since most securities share it. */
    private final Map<List<Object>, Double> lastLines = new HashMap<>();

    WatchListBuilder(Review review) {
        this.review = review;
        this.rerun = new SingleSecurityRerun(review);
        this.whatIf = rerun.whatIf();
        this.marked = review.marked();
    }

    List<Row> rows() {
        List<Stage> measuring = rerun.stages().stream()
                .filter(stage -> !stage.measures().isEmpty())
                .toList();
        if (!measuring.isEmpty()) {
            review.screening().universe().stream()
                    .filter(this::isOpen)
                    .forEach(security -> watchScreens(security, measuring));
        }
        rerun.ranksBy().forEach(this::watchRanking);
        return found.values().stream().flatMap(List::stream).toList();
    }

    /** Whether measures can still change the security's outcome. */
    private boolean isOpen(Security security) {
        return !review.decisions().containsKey(security)
                && !security.isGone(review.asOf())
                && (rerun.takesNewcomers() || review.incumbents().contains(security));
    }

    private void watchScreens(Security security, List<Stage> measuring) {
        boolean selected = selected(security);
        List<Stage> failed = rerun.stages().stream()
                .filter(stage -> rerun.faces(security, stage)
                        && !stage.step().verdict(security).passes())
                .toList();
        if (selected != failed.isEmpty()
                || failed.stream().anyMatch(stage -> stage.measures().isEmpty())) {
            return;
        }
        for (Stage stage : selected ? measuring : failed) {
            for (Measure measure : stage.measures()) {
                if (isNear(security, stage, measure) && failed.stream().allMatch(other -> reads(other, measure))) {
                    watch(security, measure, stage);
                }
            }
        }
    }

    private static boolean reads(Stage stage, Measure measure) {
        return stage.measures().stream().anyMatch(asked -> holds(asked, measure));
    }

    private static boolean holds(Measure whole, Measure part) {
        return whole.equals(part)
                || (whole instanceof Measure.Ratio ratio
                        && (holds(ratio.numerator(), part) || holds(ratio.denominator(), part)));
    }

    /** False only where the move can't change this screen's verdict. */
    private boolean isNear(Security security, Stage stage, Measure measure) {
        ScreenVerdict verdict = stage.step().verdict(security);
        ValueAgainstThreshold reading = verdict.reading();
        if (verdict.result() != ScreenVerdict.Result.PASS && verdict.result() != ScreenVerdict.Result.FAIL) {
            return false;
        }
        if (reading != null && stage.step().screen().condition().measure().isPresent()) {
            return !Tolerance.above(Math.abs(reading.threshold() / reading.value() - 1), WatchList.MAX_MOVE)
                    && Double.isFinite(reading.threshold());
        }
        if (stage.step().screen().condition() instanceof OnePerIssuerCondition
                && whatIf.shareClasses(security).size() == 1) {
            return false;
        }
        double value = rerun.measure(measure, stage, whatIf::real).applyAsDouble(security);
        return !stage.local()
                || Arrays.stream(MOVES)
                        .anyMatch(move ->
                                rerun.passes(security, stage, whatIf.withValue(security, measure, value * (1 + move)))
                                        != verdict.passes());
    }

    /**
     * Candidates with the same group, incumbency and outcome differ only in rank. Each such set is tested outward from
     * the cut-off, stopping at the first whose outcome doesn't change.
     */
    private void watchRanking(Measure measure) {
        Map<List<Object>, Deque<Security>> classes = new LinkedHashMap<>();
        for (SelectionResult.Candidate candidate : review.selection().ranking()) {
            Security security = candidate.security();
            boolean selected = selected(security);
            if (isOpen(security) && Double.isFinite(candidate.value()) && candidate.value() != 0) {
                Deque<Security> walk = classes.computeIfAbsent(likeness(candidate), key -> new ArrayDeque<>());
                if (selected) {
                    walk.addFirst(security);
                } else {
                    walk.addLast(security);
                }
            }
        }
        for (Deque<Security> walk : classes.values()) {
            for (Security security : walk) {
                if (watch(security, measure, null).isEmpty()) {
                    break;
                }
            }
        }
    }

    /** Where companies are ranked, a share class moves only part of its company's size, and so is like no other. */
    private List<Object> likeness(SelectionResult.Candidate candidate) {
        Security security = candidate.security();
        Object kind = !(review.selection().rule() instanceof SelectionRule.ByCompany rule)
                ? candidate.group()
                : whatIf.shareClasses(security).size() > 1
                                && candidate.rank() <= 2 * rule.buffer().stayWithin()
                        ? security
                        : marked.contains(security);
        return List.of(selected(security), review.incumbents().contains(security), kind);
    }

    private List<Row> watch(Security security, Measure measure, @Nullable Stage stage) {
        return found.computeIfAbsent(
                List.of(security, measure),
                key -> Arrays.stream(MOVES)
                        .mapToObj(move -> line(security, measure, stage, move))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Row> line(Security security, Measure measure, @Nullable Stage stage, double move) {
        ToDoubleFunction<Security> real = rerun.measure(measure, stage, whatIf::real);
        double value = real.applyAsDouble(security);
        if (!Double.isFinite(value) || value == 0) {
            return Optional.empty();
        }
        boolean selected = selected(security);
        Map<Double, Optional<String>> tried = new HashMap<>();
        DoubleFunction<Optional<String>> obstacle = at -> tried.computeIfAbsent(
                at,
                key -> rerun.obstacle(security, whatIf.withValue(security, measure, at), each -> reads(each, measure)));
        ThresholdSearch search = new ThresholdSearch(
                value, value * (1 + move), at -> obstacle.apply(at).isEmpty() != selected);
        List<Object> side = List.of(measure, selected, move);
        double line = search.find(
                DoubleStream.concat(
                        thresholds(security, measure), DoubleStream.of(lastLines.getOrDefault(side, Double.NaN))),
                () -> rivals(stage).stream().mapToDouble(real));
        if (Double.isNaN(line)) {
            return Optional.empty();
        }
        lastLines.put(side, line);
        String screen = obstacle.apply(selected ? search.past(line) : search.shortOf(line))
                .orElse(WatchList.SELECTION);
        double close = security.price(review.dates().screeningDay());
        double flipPrice = FlipPriceSearch.followsSize(measure) && close > 0
                ? FlipPriceSearch.find(
                        close,
                        line,
                        at -> rerun.measure(measure, stage, whatIf.withClose(security, at))
                                .applyAsDouble(security),
                        at -> rerun.obstacle(
                                                security,
                                                whatIf.withClose(security, at),
                                                each -> !each.measures().isEmpty())
                                        .isEmpty()
                                != selected)
                : Double.NaN;
        return Optional.of(new Row(security, selected, screen, measure, value, line, close, flipPrice));
    }

    private DoubleStream thresholds(Security security, Measure measure) {
        return rerun.stages().stream()
                .filter(stage -> stage.measures().contains(measure))
                .flatMap(stage ->
                        Stream.ofNullable(stage.step().verdict(security).reading()))
                .mapToDouble(ValueAgainstThreshold::threshold);
    }

    private List<Security> rivals(@Nullable Stage stage) {
        return stage == null
                ? review.selection().ranking().stream()
                        .map(SelectionResult.Candidate::security)
                        .toList()
                : stage.step().reached();
    }

    private boolean selected(Security security) {
        return review.outcome(security) == Review.Outcome.SELECTED;
    }
}
