package org.reweigh.ui.capping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Cap;
import org.reweigh.core.rules.Grouping;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.SteppedViewModel;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Snapshot;

/** Steps from a review's initial weights through each capping pass. */
public final class CappingViewModel extends SteppedViewModel {

    private final ObjectProperty<String> sentence = own("");
    private final ObjectProperty<Bars> weights = own(Bars.EMPTY);
    private final ObjectProperty<GroupPanel> groups = own(GroupPanel.NONE);

    public CappingViewModel(Background background) {
        super(background);
    }

    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<Bars> weights() {
        return weights;
    }

    public ReadOnlyObjectProperty<GroupPanel> groups() {
        return groups;
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.review()
                .map(review -> review.weighting().passes().size() - 1)
                .map(passes -> passes == 0 ? "none" : Figures.count(passes, "pass", "passes"))
                .orElse("");
    }

    @Override
    protected List<String> steps() {
        return review().weighting().passes().stream().map(CappingPass::label).toList();
    }

    @Override
    protected void fill() {
        Review review = review();
        table().show(review.weighting().securities().size(), () -> grid(review));
        super.fill();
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
                        ? Narration.trigger(review)
                        : Narration.pass(review, pass)
                                + (step == passes.size() - 1 ? " These weights are final." : ""));
        weights.set(bars(review, step));
        groups.set(GroupPanel.of(review, step));
    }

    private static String title(Review review, CappingPass pass) {
        if (pass.stage() > 0) {
            return "Stage " + pass.stage() + ": " + pass.rule();
        }
        return Words.capitalized(review.rules().weighting().scheme().label())
                + (review.weighting().passes().size() == 1 ? ": no cap applies" : "");
    }

    private static Bars bars(Review review, int step) {
        List<Security> securities = review.weighting().securities();
        CappingPass pass = review.weighting().passes().get(step);
        List<Double> previous =
                review.weighting().passes().get(Math.max(0, step - 1)).weights();
        List<Bars.Bar> bars = new ArrayList<>();
        for (int i = 0; i < securities.size(); i++) {
            Security security = securities.get(i);
            double weight = pass.weights().get(i);
            double before = step == 0 ? Double.NaN : previous.get(i);
            Tone tone = pass.cappedNow().contains(security)
                    ? Tone.ACTIVE
                    : pass.capped().contains(security) ? Tone.DEEP : Tone.NORMAL;
            bars.add(new Bars.Bar(
                    security,
                    review.symbol(security),
                    weight,
                    before,
                    tone,
                    () -> review.symbol(security) + " " + review.name(security) + "\n" + Figures.weight(weight)
                            + (step == 0 ? "" : ", from " + Figures.weight(before))));
        }
        List<Legend> legend = step == 0
                ? List.of()
                : List.of(
                        Legend.of("capped in this pass", Tone.ACTIVE),
                        Legend.of("capped earlier", Tone.DEEP),
                        Legend.outline("previous pass"));
        Optional<Bars.Band> kept = Optional.of(
                        new Bars.Band(pass.kept().size(), pass.kept().size() + " largest: kept as they are"))
                .filter(band -> band.count() > 0);
        return new Bars(
                bars,
                Figures::percent,
                legend,
                CapLines.of(review, pass),
                kept,
                Bars.Style.SCROLL,
                pass.breaches().stream()
                        .flatMap(breach -> breach.members().stream().limit(1))
                        .mapToInt(securities::indexOf)
                        .max()
                        .orElse(0));
    }

    private static Grid grid(Review review) {
        List<Security> securities = review.weighting().securities();
        List<CappingPass> passes = review.weighting().passes();
        Grid.Builder<Integer> grid = Grid.of(
                        IntStream.range(0, securities.size()).boxed().toList())
                .number("#", place -> place + 1, Figures::count)
                .security(securities::get, review);
        int day = review.weighting().day();
        for (Cap cap : review.rules().weighting().caps()) {
            if (cap instanceof Cap.Group group && !group.by().equals(Grouping.ISSUER)) {
                grid.column(
                        Words.capitalized(group.by().label()),
                        Grid.Kind.CATEGORY,
                        group.by().of(securities, day)::get);
            }
        }
        if (passes.size() == 1) {
            grid.number("Market cap", place -> securities.get(place).marketCap(day), Unit.DOLLARS::inColumn);
        }
        for (CappingPass pass : passes) {
            grid.marked(
                    passes.size() == 1
                            ? "Weight"
                            : pass.label().replace("Stage ", "").replace(", pass ", "."),
                    place -> pass.weights().get(place),
                    place -> (pass.cappedNow().contains(securities.get(place)) ? "● " : "")
                            + Figures.weight(pass.weights().get(place)));
        }
        return grid.build("");
    }
}
