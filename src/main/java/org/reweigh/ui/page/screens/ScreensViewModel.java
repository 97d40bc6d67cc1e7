package org.reweigh.ui.page.screens;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.RuleBookDescription;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.SteppedPageViewModel;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.HistogramData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Steps through a review's screens: how many each leaves, how its values lie, and who is on which side. */
public final class ScreensViewModel extends SteppedPageViewModel {
    /** A value within this fraction of its threshold is near the line. */
    private static final double NEAR = 0.2;

    private static final int MOST_GROUPS = 12;
    private static final int FEW_ROWS = 6;

    /** Whom the table lists. */
    public enum TableChoice {
        NEAR,
        FAIL,
        PASS
    }

    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.FAIL, this::list);

    private final ObjectProperty<String> listedScreen = pageProperty("");
    private final ObjectProperty<String> finding = pageProperty("");
    private final ObjectProperty<String> caption = pageProperty("");
    private final ObjectProperty<HorizontalBarChartData> funnel = pageProperty(HorizontalBarChartData.EMPTY);
    private final ObjectProperty<HistogramData> distribution = pageProperty(HistogramData.EMPTY);
    private final ObjectProperty<HorizontalBarChartData> groups = pageProperty(HorizontalBarChartData.EMPTY);

    public ScreensViewModel(TaskExecutors executors) {
        super(executors);
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    public ReadOnlyObjectProperty<String> finding() {
        return finding;
    }

    public ReadOnlyObjectProperty<String> caption() {
        return caption;
    }

    public ReadOnlyObjectProperty<HorizontalBarChartData> funnel() {
        return funnel;
    }

    /** The histogram for a numeric screen. For other screens it is empty, and {@link #groups} is used. */
    public ReadOnlyObjectProperty<HistogramData> distribution() {
        return distribution;
    }

    public ReadOnlyObjectProperty<HorizontalBarChartData> groups() {
        return groups;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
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
                : NumberFormats.compact(all, 2) + "→"
                        + (eligible < 1_000 ? NumberFormats.count(eligible) : NumberFormats.compact(eligible, 2));
    }

    @Override
    protected List<String> steps() {
        return review().screening().steps().stream()
                .map(step -> step.screen().label())
                .toList();
    }

    /** It opens on the screen that most fail, and prefers one with a number to draw. */
    @Override
    protected int openingStep(int same) {
        List<ScreenStep> steps = review().screening().steps();
        Comparator<ScreenStep> telling = Comparator.comparing((ScreenStep step) -> !step.waived()
                        && step.screen().condition().measure().isPresent()
                        && !step.failed().isEmpty())
                .thenComparing(step -> step.failed().size())
                .thenComparing(step ->
                        !step.waived() && step.screen().condition().measure().isPresent());
        return same >= 0
                ? same
                : steps.stream().max(telling).map(steps::indexOf).orElse(0);
    }

    private ScreenStep step() {
        return review().screening().steps().get(stepIndex());
    }

    @Override
    protected void showStep() {
        List<ScreenStep> steps = review().screening().steps();
        ScreenStep step = step();
        setTitle(RuleBookDescription.inPlainWords(step.screen().title()));
        // The first and the last step are not the rule book's, and so have no number there.
        List<Screen> numbered = review().ruleBook().screens();
        int number = numbered.indexOf(step.screen()) + 1;
        setPosition(
                number > 0
                        ? "Screen " + number + " of " + numbered.size()
                        : stepIndex() == 0 ? "Before the screens" : "After the screens");
        funnel.set(new HorizontalBarChartData(
                steps.stream().map(ScreensViewModel::funnelRow).toList(), List.of(), Double.NaN, "", stepIndex()));

        List<ScreenVerdict> verdicts =
                step.reached().stream().map(step::verdict).toList();
        List<ScreenVerdict> withReadings =
                verdicts.stream().filter(verdict -> verdict.reading() != null).toList();
        boolean numeric = step.screen().condition().measure().isPresent() && !withReadings.isEmpty();
        finding.set(NumberFormats.count(verdicts.size()) + " reach this screen, "
                + (step.failed().isEmpty()
                        ? "none"
                        : NumberFormats.count(step.failed().size())) + " fail"
                + (step.failed().size() == 1 ? "s" : ""));
        distribution.set(
                numeric
                        ? HistogramData.of(withReadings)
                                .withAdjustable(thresholds(
                                        step, requireNonNull(withReadings.get(0).reading())))
                        : HistogramData.EMPTY);
        caption.set(caption(step, numeric, verdicts)
                + (distribution.get().adjustable().isEmpty() ? "" : " Drag the red line to try another threshold."));
        groups.set(numeric ? HorizontalBarChartData.EMPTY : groups(verdicts));

        Map<TableChoice, String> options = new EnumMap<>(Map.of(
                TableChoice.FAIL,
                "Fail " + NumberFormats.count(step.failed().size()),
                TableChoice.PASS,
                "Pass " + NumberFormats.count(step.remaining())));
        int near = listed(step, TableChoice.NEAR).size();
        if (numeric) {
            options.put(TableChoice.NEAR, "Near the threshold " + NumberFormats.count(near));
        }
        tableChoice.offer(options);
        TableChoice telling =
                near > 0 && near >= Math.min(FEW_ROWS, step.failed().size())
                        ? TableChoice.NEAR
                        : step.failed().isEmpty() ? TableChoice.PASS : TableChoice.FAIL;
        // The list stays while a scenario changes the same screen, unless that empties it.
        boolean stays = step.screen().id().equals(listedScreen.get())
                && !listed(step, tableChoice.chosen().get()).isEmpty();
        listedScreen.set(step.screen().id());
        tableChoice.choose(stays ? tableChoice.chosen().get() : telling);
    }

    /** A screen's fixed threshold, and its looser one for incumbents. A threshold that comes from the data has neither. */
    private Map<AdjustableLimit, String> thresholds(ScreenStep step, ValueAgainstThreshold reading) {
        String test = "screens." + step.screen().id() + ".test.";
        Map<AdjustableLimit, String> lines = new LinkedHashMap<>();
        AdjustableLimit.find(snapshot(), test + EnglishText.id(reading.comparison()), reading.unit())
                .ifPresent(strict -> {
                    lines.put(
                            strict,
                            reading.comparison().words() + " " + reading.unit().format(strict.value()));
                    AdjustableLimit.find(snapshot(), test + "for_incumbents", reading.unit())
                            .ifPresent(loose -> lines.put(
                                    loose, "incumbents: " + reading.unit().format(loose.value())));
                });
        return lines;
    }

    private static HorizontalBarChartData.Row funnelRow(ScreenStep step) {
        int failed = step.failed().size();
        String tip = step.screen().title() + "\n"
                + NumberFormats.count(step.reached().size()) + " reach it, " + NumberFormats.count(failed) + " fail";
        return new HorizontalBarChartData.Row(
                step.screen().label(),
                step.remaining(),
                failed,
                Double.NaN,
                ColourRole.NORMAL,
                step.waived() ? "waived" : failed == 0 ? "" : "−" + NumberFormats.count(failed),
                NumberFormats.count(step.remaining()),
                tip);
    }

    private String caption(ScreenStep step, boolean numeric, List<ScreenVerdict> verdicts) {
        if (step.waived()) {
            return "This index waives the screen, so everyone passes.";
        }
        Review review = review();
        String who = switch (step.screen().appliesTo()) {
            case ALL -> "Securities";
            case INCUMBENTS -> "Incumbents";
            case NEWCOMERS -> "Newcomers";
        };
        long unknown = verdicts.stream()
                .filter(verdict -> verdict.result() == ScreenVerdict.Result.NO_DATA)
                .count();
        String subject = numeric
                ? who + " by "
                        + step.screen().condition().measure().orElseThrow().label() + " on "
                        + review.market().date(review.dates().screeningDay()) + "."
                        + (unknown > 0 ? " It is unknown for " + unknown + "." : "")
                : "The rule: " + RuleBookDescription.requirement(step.screen()) + ".";
        return subject + (step.screen().betweenReviews() ? " This screen also runs between reviews." : "");
    }

    /** Counts the securities at this screen by value. If there are many distinct values, rare ones are merged. */
    private static HorizontalBarChartData groups(List<ScreenVerdict> verdicts) {
        record Group(String found, boolean passes) {}
        Map<Group, Integer> counts = new HashMap<>();
        verdicts.forEach(verdict -> counts.merge(new Group(verdict.valueText(), verdict.passes()), 1, Integer::sum));
        Comparator<Map.Entry<Group, Integer>> largestFirst = Comparator.comparing(
                        (Map.Entry<Group, Integer> entry) -> -entry.getValue())
                .thenComparing(entry -> entry.getKey().found());
        if (counts.size() > MOST_GROUPS) {
            Map<Group, Integer> all = Map.copyOf(counts);
            counts.clear();
            all.forEach((group, count) -> counts.merge(
                    count * 10 > verdicts.size()
                            ? group
                            : new Group(group.passes() ? "others that pass" : "others that fail", group.passes()),
                    count,
                    Integer::sum));
        }
        return HorizontalBarChartData.of(
                counts.entrySet().stream()
                        .sorted(Comparator.comparing((Map.Entry<Group, Integer> entry) ->
                                        !entry.getKey().passes())
                                .thenComparing(largestFirst))
                        .map(entry -> {
                            Group group = entry.getKey();
                            String verdict = group.passes() ? "pass" : "fail";
                            return new HorizontalBarChartData.Row(
                                    group.found(),
                                    entry.getValue(),
                                    0,
                                    Double.NaN,
                                    group.passes() ? ColourRole.NORMAL : ColourRole.BAD,
                                    verdict,
                                    NumberFormats.count(entry.getValue()),
                                    group.found() + "\n" + NumberFormats.count(entry.getValue()) + " " + verdict);
                        })
                        .toList(),
                List.of());
    }

    private static double fromReading(
            ScreenStep step, Security security, ToDoubleFunction<ValueAgainstThreshold> part) {
        ValueAgainstThreshold reading = step.verdict(security).reading();
        return reading == null ? Double.NaN : part.applyAsDouble(reading);
    }

    private static List<Security> listed(ScreenStep step, TableChoice which) {
        return switch (which) {
            case NEAR ->
                step.screen().condition().measure().isEmpty()
                        ? List.of()
                        : step.reached().stream()
                                .filter(security ->
                                        Math.abs(fromReading(step, security, ValueAgainstThreshold::margin)) <= NEAR)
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
        TableChoice which = tableChoice.chosen().get();
        List<Security> securities = listed(step, which);
        table().show(securities.size(), () -> {
            TableContent.Builder<Security> grid = TableContent.of(securities.stream()
                            .sorted(Comparator.comparingDouble((Security security) -> which == TableChoice.NEAR
                                            ? Math.abs(fromReading(step, security, ValueAgainstThreshold::margin))
                                            : -fromReading(step, security, ValueAgainstThreshold::value))
                                    .thenComparing(Security.bySymbol(review.asOf())))
                            .toList())
                    .security(security -> security, review)
                    .column(
                            "In the index",
                            TableContent.Kind.CATEGORY,
                            security -> review.incumbents().contains(security) ? "Yes" : "No");
            step.screen()
                    .condition()
                    .measure()
                    .ifPresentOrElse(
                            measure -> grid.numberWithText(
                                            EnglishText.capitalized(measure.label()),
                                            security -> fromReading(step, security, ValueAgainstThreshold::value),
                                            security -> step.verdict(security).reading() == null
                                                    ? step.verdict(security).valueText()
                                                    : measure.unit()
                                                            .formatAligned(fromReading(
                                                                    step, security, ValueAgainstThreshold::value)))
                                    .number(
                                            "From the threshold",
                                            security -> fromReading(step, security, ValueAgainstThreshold::margin),
                                            margin -> NumberFormats.signedPercent(margin, 2)),
                            () -> grid.column(
                                    "Its value",
                                    TableContent.Kind.LONG,
                                    security -> step.verdict(security).valueText()));
            return grid.column(
                            "This screen",
                            TableContent.Kind.CATEGORY,
                            security -> step.verdict(security).passes()
                                    ? new Badge("Passes", ColourRole.GOOD)
                                    : new Badge("Fails", ColourRole.BAD))
                    .build(
                            which == TableChoice.NEAR
                                    ? "Nobody is within " + NumberFormats.percent(NEAR) + " of the threshold."
                                    : "Nobody " + (which == TableChoice.FAIL ? "fails" : "passes") + " this screen.");
        });
    }
}
