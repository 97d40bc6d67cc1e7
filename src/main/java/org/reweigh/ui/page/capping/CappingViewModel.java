package org.reweigh.ui.page.capping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.SteppedPageViewModel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Steps from a review's initial weights through each capping pass. */
public final class CappingViewModel extends SteppedPageViewModel {

    private static final int NO_CAP = -1;

    private final ObjectProperty<String> sentence = pageProperty("");
    private final ObjectProperty<BarChartData> weights = pageProperty(BarChartData.EMPTY);
    private final ObjectProperty<GroupWeightsChartData> groups = pageProperty(GroupWeightsChartData.NONE);

    private final SingleChoiceViewModel<Integer> cap = new SingleChoiceViewModel<>(NO_CAP, this::showCharts);

    /** The review for which the cap was chosen. */
    private final ObjectProperty<String> capChosenFor = pageProperty("");

    private boolean keepsCap;

    public CappingViewModel(TaskExecutors executors) {
        super(executors);
    }

    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<BarChartData> weights() {
        return weights;
    }

    public ReadOnlyObjectProperty<GroupWeightsChartData> groups() {
        return groups;
    }

    /** Which of the tested caps with a trigger and a target the charts show, by its place. It follows the steps. */
    public SingleChoiceViewModel<Integer> cap() {
        return cap;
    }

    /** The passes, to go straight to one. */
    public ObservableValue<DropDownChoices> passes() {
        StepperViewModel stepper = stepper().orElseThrow();
        return Bindings.createObjectBinding(
                () -> stepper.steps().get().isEmpty()
                        ? DropDownChoices.NONE
                        : DropDownChoices.of(
                                stepper.steps().get(),
                                name -> name,
                                name -> name,
                                stepper.steps().get().get(stepIndex())),
                stepper.steps(),
                stepper.index());
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.review()
                .map(review -> review.weighting().passes().size() - 1)
                .map(passes -> passes == 0 ? "none" : NumberFormats.count(passes, "pass", "passes"))
                .orElse("");
    }

    @Override
    protected List<String> steps() {
        return review().weighting().passes().stream().map(CappingPass::label).toList();
    }

    @Override
    protected int openingStep(int same) {
        return lastStepOr(same);
    }

    @Override
    protected void fill() {
        Review review = review();
        table().show(review.weighting().securities().size(), () -> grid(review));
        List<Cap> caps = review.ruleBook().weighting().caps();
        List<Integer> tested = review.weighting().ownTests().stream()
                .map(test -> caps.indexOf(test.cap()))
                .distinct()
                .toList();
        cap.offer(tested.isEmpty() ? List.of(NO_CAP) : tested, place -> "Cap " + (place + 1));
        // A cap whose line is being moved stays on show, whether or not it still fires.
        String shown = review.index().id() + " " + review.scheduled().name();
        keepsCap = shown.equals(capChosenFor.get());
        capChosenFor.set(shown);
        super.fill();
        keepsCap = false;
    }

    @Override
    protected void showStep() {
        Review review = review();
        List<CappingPass> passes = review.weighting().passes();
        int step = stepIndex();
        CappingPass pass = passes.get(step);
        setTitle(title(review, pass));
        setPosition(step == 0 ? "Before capping" : "Pass " + step + " of " + (passes.size() - 1));
        sentence.set(
                step == 0
                        ? ReviewSentences.trigger(review) + dormantCaps(review)
                        : ReviewSentences.pass(review, pass)
                                + (step == passes.size() - 1 ? " These weights are final." : ""));
        if (!keepsCap) {
            TriggeredCapChart.nearest(review.weighting())
                    .map(test -> Objects.requireNonNullElse(pass.source(), test.cap()))
                    .ifPresent(shown ->
                            cap.preset(review.ruleBook().weighting().caps().indexOf(shown)));
        }
        showCharts();
    }

    private void showCharts() {
        Review review = review();
        int step = stepIndex();
        CappingPass pass = review.weighting().passes().get(step);
        int place = cap.chosen().get();
        if (place != NO_CAP && review.ruleBook().weighting().caps().get(place) instanceof TriggeredCap chosen) {
            weights.set(bars(review, step, CapChartLines.of(snapshot(), pass, chosen)));
            groups.set(TriggeredCapChart.of(snapshot(), chosen, step));
        } else {
            weights.set(bars(review, step, CapChartLines.of(snapshot(), pass)));
            groups.set(GroupWeightsChartData.of(snapshot(), step));
        }
    }

    /** The chart has no line for a cap whose trigger hasn't fired, so it is put in words. */
    private static String dormantCaps(Review review) {
        boolean dormant =
                review.weighting().trigger().filter(test -> !test.fires()).isPresent();
        return review.ruleBook().weighting().caps().stream()
                .filter(cap -> dormant && cap instanceof Cap.TwoStage)
                .map(cap -> " If the trigger fired, weights would be capped: " + cap.requirement() + ".")
                .collect(Collectors.joining());
    }

    private static String title(Review review, CappingPass pass) {
        if (pass.stage() > 0) {
            return "Stage " + pass.stage() + ": " + pass.rule();
        }
        String scheme =
                EnglishText.capitalized(review.ruleBook().weighting().scheme().label());
        return switch (review.weighting().start()) {
                    case SCHEME -> scheme;
                    case CARRIED -> "Carried rebalance";
                    case SCHEME_AFTER_CARRIED -> scheme + ", afresh";
                }
                + (review.weighting().passes().size() == 1 ? ": no weight is capped" : "");
    }

    private static BarChartData bars(Review review, int step, List<BarChartData.Limit> lines) {
        List<Security> securities = review.weighting().securities();
        CappingPass pass = review.weighting().passes().get(step);
        List<Double> previous =
                review.weighting().passes().get(Math.max(0, step - 1)).weights();
        List<BarChartData.Bar> bars = new ArrayList<>();
        for (int i = 0; i < securities.size(); i++) {
            Security security = securities.get(i);
            double weight = pass.weights().get(i);
            double before = step == 0 ? Double.NaN : previous.get(i);
            ColourRole tone = pass.cappedNow().contains(security)
                    ? ColourRole.ACTIVE
                    : pass.capped().contains(security) ? ColourRole.DEEP : ColourRole.NORMAL;
            bars.add(new BarChartData.Bar(
                    security,
                    review.symbol(security),
                    weight,
                    before,
                    tone,
                    () -> review.symbol(security) + " " + review.name(security) + "\n" + NumberFormats.weight(weight)
                            + (step == 0 ? "" : ", from " + NumberFormats.weight(before))));
        }
        List<LegendEntry> legend = step == 0
                ? List.of()
                : List.of(
                        LegendEntry.of(
                                pass.scalesGroup() ? "scaled as a group" : "capped in this pass", ColourRole.ACTIVE),
                        LegendEntry.of("capped earlier", ColourRole.DEEP),
                        LegendEntry.outline("previous pass"));
        Optional<BarChartData.Band> kept = Optional.of(
                        new BarChartData.Band(pass.kept().size(), pass.kept().size() + " largest: not capped again"))
                .filter(band -> band.count() > 0);
        return new BarChartData(
                bars,
                NumberFormats::percent,
                legend,
                lines,
                kept,
                BarChartData.Style.SCROLL,
                pass.breaches().stream()
                        .flatMap(breach -> breach.members().stream().limit(1))
                        .mapToInt(securities::indexOf)
                        .max()
                        .orElse(0));
    }

    private static TableContent grid(Review review) {
        List<Security> securities = review.weighting().securities();
        List<CappingPass> passes = review.weighting().passes();
        TableContent.Builder<Integer> grid = TableContent.of(
                        IntStream.range(0, securities.size()).boxed().toList())
                .number("#", place -> place + 1, NumberFormats::count)
                .security(securities::get, review);
        int day = review.weighting().day();
        for (Cap cap : review.ruleBook().weighting().caps()) {
            if (cap instanceof Cap.Group group && !group.by().equals(ColumnGrouping.ISSUER)) {
                grid.column(
                        EnglishText.capitalized(group.by().label()),
                        TableContent.Kind.CATEGORY,
                        group.by().groupNames(securities, day)::get);
            }
        }
        if (passes.size() == 1) {
            grid.number(
                    "Market cap", place -> securities.get(place).marketCap(day), MeasureUnit.DOLLARS::formatAligned);
        }
        for (CappingPass pass : passes) {
            grid.numberWithText(
                    passes.size() == 1
                            ? review.weighting().start() == WeightingResult.Start.CARRIED ? "Carried weight" : "Weight"
                            : pass.label().replace("Stage ", "").replace(", pass ", "."),
                    place -> pass.weights().get(place),
                    place -> (pass.cappedNow().contains(securities.get(place)) ? "● " : "")
                            + NumberFormats.weight(pass.weights().get(place)));
        }
        return grid.build("");
    }
}
