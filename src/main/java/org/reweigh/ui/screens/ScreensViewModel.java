package org.reweigh.ui.screens;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ScreenStep;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Distribution;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.SteppedViewModel;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Snapshot;

/** Steps through a review's screens: how many each leaves, how its values lie, and who is on which side. */
public final class ScreensViewModel extends SteppedViewModel {
    /** A value within this fraction of its threshold is near the line. */
    private static final double NEAR = 0.2;

    private static final int MOST_GROUPS = 12;

    /** Whom the table lists. */
    public enum Listing {
        NEAR,
        FAIL,
        PASS
    }

    private final OptionsViewModel<Listing> listing = new OptionsViewModel<>(Listing.FAIL, this::list);

    private final ObjectProperty<String> finding = own("");
    private final ObjectProperty<String> caption = own("");
    private final ObjectProperty<Rows> funnel = own(Rows.EMPTY);
    private final ObjectProperty<Distribution> distribution = own(Distribution.EMPTY);
    private final ObjectProperty<Rows> groups = own(Rows.EMPTY);

    public ScreensViewModel(Background background) {
        super(background);
    }

    public OptionsViewModel<Listing> listing() {
        return listing;
    }

    public ReadOnlyObjectProperty<String> finding() {
        return finding;
    }

    public ReadOnlyObjectProperty<String> caption() {
        return caption;
    }

    public ReadOnlyObjectProperty<Rows> funnel() {
        return funnel;
    }

    /** For a screen that gauges a number; else it is empty, and there are {@link #groups}. */
    public ReadOnlyObjectProperty<Distribution> distribution() {
        return distribution;
    }

    public ReadOnlyObjectProperty<Rows> groups() {
        return groups;
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.review()
                .map(Review::screening)
                .map(screening ->
                        brief(screening.universe().size(), screening.eligible().size()))
                .orElse("");
    }

    /** Counts of four digits don't fit beside the page's name. */
    private static String brief(int all, int eligible) {
        return all < 1_000
                ? all + " → " + eligible
                : Figures.compact(all, 2) + "→"
                        + (eligible < 1_000 ? Figures.count(eligible) : Figures.compact(eligible, 2));
    }

    @Override
    protected List<String> steps() {
        return review().screening().steps().stream()
                .map(step -> step.screen().label())
                .toList();
    }

    private ScreenStep step() {
        return review().screening().steps().get(stepIndex());
    }

    @Override
    protected void showStep() {
        List<ScreenStep> steps = review().screening().steps();
        ScreenStep step = step();
        setTitle(step.screen().title());
        setPosition("Screen " + (stepIndex() + 1) + " of " + steps.size());
        funnel.set(new Rows(
                steps.stream().map(ScreensViewModel::funnelRow).toList(), List.of(), Double.NaN, "", stepIndex()));

        List<Verdict> verdicts = step.reached().stream().map(step::verdict).toList();
        List<Verdict> gauged =
                verdicts.stream().filter(verdict -> verdict.gauge() != null).toList();
        boolean numeric = step.screen().condition().measure().isPresent() && !gauged.isEmpty();
        finding.set(Figures.count(verdicts.size()) + " reach this screen, "
                + (step.failed().isEmpty()
                        ? "none"
                        : Figures.count(step.failed().size())) + " fail"
                + (step.failed().size() == 1 ? "s" : ""));
        caption.set(caption(step, numeric, verdicts));
        distribution.set(numeric ? Distribution.of(gauged) : Distribution.EMPTY);
        groups.set(numeric ? Rows.EMPTY : groups(verdicts));

        Map<Listing, String> options = new EnumMap<>(Map.of(
                Listing.FAIL,
                "Fail " + Figures.count(step.failed().size()),
                Listing.PASS,
                "Pass " + Figures.count(step.remaining())));
        int near = listed(step, Listing.NEAR).size();
        if (numeric) {
            options.put(Listing.NEAR, "Near the line " + Figures.count(near));
        }
        listing.offer(options);
        listing.choose(near > 0 ? Listing.NEAR : step.failed().isEmpty() ? Listing.PASS : Listing.FAIL);
    }

    private static Rows.Row funnelRow(ScreenStep step) {
        int failed = step.failed().size();
        String tip = step.screen().title() + "\n" + Figures.count(step.reached().size()) + " reach it, "
                + Figures.count(failed) + " fail";
        return new Rows.Row(
                step.screen().label(),
                step.remaining(),
                failed,
                Double.NaN,
                Tone.NORMAL,
                step.waived() ? "waived" : failed == 0 ? "" : "−" + Figures.count(failed),
                Figures.count(step.remaining()),
                tip);
    }

    private String caption(ScreenStep step, boolean numeric, List<Verdict> verdicts) {
        if (step.waived()) {
            return "It is waived in workspace.json, so everyone passes.";
        }
        Review review = review();
        String who = switch (step.screen().appliesTo()) {
            case ALL -> "Securities";
            case INCUMBENTS -> "Incumbents";
            case NEWCOMERS -> "Newcomers";
        };
        long unknown = verdicts.stream()
                .filter(verdict -> verdict.result() == Verdict.Result.NO_DATA)
                .count();
        String subject = numeric
                ? who + " by "
                        + step.screen().condition().measure().orElseThrow().label() + " on "
                        + review.market().date(review.dates().screeningDay()) + "."
                        + (unknown > 0 ? " It is unknown for " + unknown + "." : "")
                : "The rule: " + step.screen().condition().requirement() + ".";
        return subject + (step.screen().betweenReviews() ? " This screen also runs between reviews." : "");
    }

    /** Those who reach the screen, counted by what it found. Dates are too many to tell apart, and so is a long tail. */
    private static Rows groups(List<Verdict> verdicts) {
        record Group(String found, boolean passes) {}
        Map<Group, Integer> counts = new HashMap<>();
        verdicts.forEach(verdict -> counts.merge(new Group(verdict.found(), verdict.passes()), 1, Integer::sum));
        Comparator<Map.Entry<Group, Integer>> largestFirst = Comparator.comparing(
                        (Map.Entry<Group, Integer> entry) -> -entry.getValue())
                .thenComparing(entry -> entry.getKey().found());
        if (counts.size() > MOST_GROUPS) {
            Map<Group, Integer> all = Map.copyOf(counts);
            counts.clear();
            all.forEach((group, count) -> counts.merge(
                    count * 10 > verdicts.size()
                            ? group
                            : new Group(group.passes() ? "various" : "various, failing", group.passes()),
                    count,
                    Integer::sum));
        }
        return Rows.of(
                counts.entrySet().stream()
                        .sorted(Comparator.comparing((Map.Entry<Group, Integer> entry) ->
                                        !entry.getKey().passes())
                                .thenComparing(largestFirst))
                        .map(entry -> {
                            Group group = entry.getKey();
                            String verdict = group.passes() ? "pass" : "fail";
                            return new Rows.Row(
                                    group.found(),
                                    entry.getValue(),
                                    0,
                                    Double.NaN,
                                    group.passes() ? Tone.NORMAL : Tone.BAD,
                                    verdict,
                                    Figures.count(entry.getValue()),
                                    group.found() + "\n" + Figures.count(entry.getValue()) + " " + verdict);
                        })
                        .toList(),
                List.of());
    }

    private static double gauged(ScreenStep step, Security security, ToDoubleFunction<Gauge> part) {
        Gauge gauge = step.verdict(security).gauge();
        return gauge == null ? Double.NaN : part.applyAsDouble(gauge);
    }

    private static List<Security> listed(ScreenStep step, Listing which) {
        return switch (which) {
            case NEAR ->
                step.screen().condition().measure().isEmpty()
                        ? List.of()
                        : step.reached().stream()
                                .filter(security -> Math.abs(gauged(step, security, Gauge::margin)) <= NEAR)
                                .toList();
            case FAIL -> step.failed();
            case PASS ->
                step.reached().stream()
                        .filter(security -> step.verdict(security).passes())
                        .toList();
        };
    }

    private void list() {
        Review review = review();
        ScreenStep step = step();
        Listing which = listing.chosen().get();
        List<Security> securities = listed(step, which);
        table().show(securities.size(), () -> {
            Grid.Builder<Security> grid = Grid.of(securities.stream()
                            .sorted(Comparator.comparingDouble((Security security) -> which == Listing.NEAR
                                            ? Math.abs(gauged(step, security, Gauge::margin))
                                            : -gauged(step, security, Gauge::value))
                                    .thenComparing(Security.bySymbol(review.asOf())))
                            .toList())
                    .security(security -> security, review)
                    .column(
                            "In the index",
                            Grid.Kind.CATEGORY,
                            security -> review.incumbents().contains(security) ? "Yes" : "No");
            step.screen()
                    .condition()
                    .measure()
                    .ifPresentOrElse(
                            measure -> grid.marked(
                                            Words.capitalized(measure.label()),
                                            security -> gauged(step, security, Gauge::value),
                                            security -> step.verdict(security).gauge() == null
                                                    ? step.verdict(security).found()
                                                    : measure.unit().inColumn(gauged(step, security, Gauge::value)))
                                    .number(
                                            "Margin",
                                            security -> gauged(step, security, Gauge::margin),
                                            margin -> Figures.signedPercent(margin, 2)),
                            () -> grid.column(
                                    "Found",
                                    Grid.Kind.LONG,
                                    security -> step.verdict(security).found()));
            return grid.column(
                            "This screen",
                            Grid.Kind.CATEGORY,
                            security -> step.verdict(security).passes()
                                    ? new Badge("Passes", Tone.GOOD)
                                    : new Badge("Fails", Tone.BAD))
                    .build(
                            which == Listing.NEAR
                                    ? "Nobody is within " + Figures.percent(NEAR) + " of the line."
                                    : "Nobody " + (which == Listing.FAIL ? "fails" : "passes") + " this screen.");
        });
    }
}
