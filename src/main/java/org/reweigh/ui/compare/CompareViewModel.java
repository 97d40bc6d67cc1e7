package org.reweigh.ui.compare;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Comparisons;
import org.reweigh.core.analysis.Compared;
import org.reweigh.core.analysis.LevelComparison;
import org.reweigh.core.analysis.LevelComparison.Version;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.Report;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.Pick;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** The review on show, beside another side that the user chooses. */
public final class CompareViewModel extends PageViewModel {
    /** What of a comparison is on show. */
    public enum Aspect {
        WEIGHTS,
        LEVELS
    }

    private static final String DRAFT = "/draft";

    private final Dialogs dialogs;
    private final Consumer<Supplier<Report>> exporter;
    private final Lane lane;
    private final OptionsViewModel<Against> against = new OptionsViewModel<>(Against.REVIEW, this::offer);
    private final OptionsViewModel<Aspect> aspect = new OptionsViewModel<>(Aspect.WEIGHTS, this::draw);
    private final ObjectProperty<Version> version = new SimpleObjectProperty<>(Version.PRICE_RETURN);
    private final ObjectProperty<Pick> others = own(Pick.NONE);
    private final ObjectProperty<Optional<LocalDate>> date = own(Optional.empty());
    private final ObjectProperty<Optional<Compared>> result = own(Optional.empty());
    private final ObjectProperty<String> sentence = own("");
    private final ObjectProperty<Bars> bars = own(Bars.EMPTY);
    private final ObjectProperty<Lines> lines = own(Lines.EMPTY);
    private final ObjectProperty<Lines> gap = own(Lines.EMPTY);
    private final ObjectProperty<Lines.Span> span = own(Lines.Span.ALL);

    /** What was last chosen of each kind. It outlasts a change of what is on show. */
    private final Map<Against, String> chosen = new EnumMap<>(Against.class);

    private Optional<Methodology> draft = Optional.empty();
    private boolean inScenario;

    public CompareViewModel(Background background, Dialogs dialogs, Consumer<Supplier<Report>> exporter) {
        super(background);
        this.exporter = exporter;
        this.dialogs = dialogs;
        lane = background.lane();
        against.offer(List.of(Against.values()), Against::label);
    }

    public OptionsViewModel<Against> against() {
        return against;
    }

    public OptionsViewModel<Aspect> aspect() {
        return aspect;
    }

    public ReadOnlyObjectProperty<Pick> others() {
        return others;
    }

    public ObservableValue<Pick> versions() {
        return version.map(shown ->
                Pick.of(List.of(Version.values()), Version::name, each -> Words.capitalized(each.label()), shown));
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    public ReadOnlyObjectProperty<Optional<Compared>> result() {
        return result;
    }

    /** What the differences come to; or why there is no comparison, and what to do. */
    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<Bars> bars() {
        return bars;
    }

    public ReadOnlyObjectProperty<Lines> lines() {
        return lines;
    }

    public ReadOnlyObjectProperty<Lines> gap() {
        return gap;
    }

    public ObjectProperty<Lines.Span> span() {
        return span;
    }

    public void choose(Pick.Item item) {
        chosen.put(against.chosen().get(), item.id());
        offer();
    }

    public void chooseVersion(Pick.Item item) {
        version.set(Version.valueOf(item.id()));
        offer();
    }

    public void chooseDate(LocalDate day) {
        choose(new Pick.Item(day.toString(), ""));
    }

    public boolean allows(LocalDate day) {
        return snapshot().hasClose(day);
    }

    public void chooseFile() {
        dialogs.chooseFiles("Choose a file to compare with").stream()
                .findFirst()
                .ifPresent(file -> choose(Against.item(file)));
    }

    public void export() {
        Snapshot shown = snapshot();
        Comparisons comparisons = new Comparisons(shown.workbench());
        result.get()
                .ifPresent(compared -> exporter.accept(() -> compared.weights().isPresent()
                        ? comparisons.report(compared, shown.reviewed().orElseThrow())
                        : comparisons.report(
                                compared,
                                shown.history().orElseGet(shown.reviewed().orElseThrow()::history))));
    }

    /** Has the page start from the real review the next time that it is filled. */
    public void presetReal() {
        preset(Against.SCENARIO, Against.REAL, Aspect.WEIGHTS);
    }

    /** Has the page start from both histories under a rule book, saved or not, the next time that it is filled. */
    public void preset(Methodology rules) {
        draft = Optional.of(rules);
        preset(Against.RULE_BOOK, DRAFT, Aspect.LEVELS);
    }

    private void preset(Against kind, String id, Aspect first) {
        clear();
        against.preset(kind);
        aspect.preset(first);
        chosen.put(kind, id);
    }

    @Override
    public String headline(Snapshot shown) {
        return "";
    }

    @Override
    public void step(int by) {
        aspect.labels().get().keySet().stream()
                .filter(each -> each != aspect.chosen().get())
                .findFirst()
                .ifPresent(aspect::choose);
    }

    @Override
    protected void forget() {
        lane.cancel();
    }

    @Override
    protected void fill() {
        setTitle("Compare");
        boolean scenario = snapshot().workbench().scenario().isPresent();
        if (scenario && !inScenario && against.chosen().get() == Against.REVIEW) {
            against.preset(Against.SCENARIO);
        } else if (against.chosen().get() == Against.REVIEW
                && Against.REVIEW.items(snapshot()).isEmpty()) {
            against.preset(Against.DATE);
        }
        inScenario = scenario;
        offer();
    }

    private void offer() {
        Against kind = against.chosen().get();
        Snapshot shown = snapshot();
        List<Pick.Item> items = new ArrayList<>(kind.items(shown));
        String last = chosen.getOrDefault(kind, "");
        if (kind == Against.RULE_BOOK) {
            draft.ifPresent(rules -> items.add(0, new Pick.Item(DRAFT, rules.id() + ", as last edited")));
        } else if (kind == Against.FILE && !last.isEmpty() && !items.contains(Against.item(Path.of(last)))) {
            items.add(0, Against.item(Path.of(last)));
        }
        Pick pick = new Pick(List.copyOf(items), Optional.empty()).showing(last);
        // A run under another rule book is long, and few suit any one universe: it waits to be asked for.
        others.set(
                pick.shown().isPresent() || items.isEmpty() || kind == Against.RULE_BOOK
                        ? pick
                        : pick.showing(items.get(0).id()));
        date.set(kind == Against.DATE ? otherDate(last) : Optional.empty());
        Optional<String> id = date.get()
                .map(LocalDate::toString)
                .or(() -> others.get().shown().map(Pick.Item::id));
        lane.cancel();
        show(Optional.empty(), id.isEmpty() ? kind.advice() : "Calculating…");
        Version wanted = version.get();
        Optional<Methodology> rules = draft.filter(edited -> id.equals(Optional.of(DRAFT)));
        id.ifPresent(other -> lane.run(
                "Comparing",
                progress -> {
                    OtherSide side = new OtherSide(shown, wanted, progress);
                    return rules.map(side::under).orElseGet(() -> side.of(kind, other));
                },
                compared -> show(Optional.of(compared), ""),
                failure -> show(
                        Optional.empty(),
                        Trouble.of("That side gives no result.", failure).text())));
    }

    /** The chosen close; at first the reference close, or else the one before. */
    private Optional<LocalDate> otherDate(String last) {
        Review review = review();
        return Stream.concat(
                        last.isEmpty() ? Stream.empty() : Stream.of(LocalDate.parse(last)),
                        IntStream.of(Math.min(review.dates().referenceDay(), review.asOf() - 1), review.asOf() - 1)
                                .mapToObj(review.market()::date))
                .filter(this::allows)
                .findFirst();
    }

    private void show(Optional<Compared> compared, String instead) {
        result.set(compared);
        sentence.set(instead);
        compared.ifPresent(found -> {
            Map<Aspect, String> aspects = new EnumMap<>(Aspect.class);
            found.weights().ifPresent(weights -> aspects.put(Aspect.WEIGHTS, "Weights"));
            found.levels().ifPresent(levels -> aspects.put(Aspect.LEVELS, "History"));
            found.levels().ifPresent(levels -> version.set(levels.version()));
            aspect.offer(aspects);
            draw();
        });
    }

    private void draw() {
        Compared compared = result.get().orElseThrow();
        List<String> sentences = new ArrayList<>();
        if (aspect.chosen().get() == Aspect.WEIGHTS) {
            WeightComparison weights = compared.weights().orElseThrow();
            sentences.addAll(Compared.sentences(weights));
            bars.set(CompareContent.bars(weights));
            table().show(weights.rows().size(), () -> CompareContent.grid(weights));
        } else {
            LevelComparison levels = compared.levels().orElseThrow();
            sentences.add(Compared.sentence(levels));
            span.set(Lines.Span.ALL);
            lines.set(CompareContent.lines(levels));
            gap.set(CompareContent.gap(levels));
            table().show(levels.rows().size(), () -> CompareContent.grid(levels));
        }
        sentences.addAll(compared.notes());
        sentence.set(String.join(" ", sentences));
    }
}
