package org.reweigh.ui.page.compare;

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
import org.reweigh.app.comparison.ComparisonRunner;
import org.reweigh.app.export.Report;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.LevelComparison.Version;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.ComparisonSentences;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Compare page's state: the current review against another side that the user chooses. */
public final class CompareViewModel extends PageViewModel {
    /** Whether weights, levels or the score are shown. */
    public enum Aspect {
        WEIGHTS,
        LEVELS,
        SCORE
    }

    /** A rule book that may not be saved yet, and the workspace and index that it was drafted for. */
    private record Draft(Path folder, String origin, RuleBook ruleBook, RuleBookTarget target) {}

    private static final String DRAFT = "/draft";

    private final UserDialogs dialogs;
    private final Consumer<Supplier<Report>> exporter;
    private final LatestTaskRunner runner;
    private final SingleChoiceViewModel<ComparisonKind> against =
            new SingleChoiceViewModel<>(ComparisonKind.REVIEW, this::offer);
    private final SingleChoiceViewModel<Aspect> aspect = new SingleChoiceViewModel<>(Aspect.WEIGHTS, this::draw);
    private final ObjectProperty<Version> version = new SimpleObjectProperty<>(Version.PRICE_RETURN);
    private final ObjectProperty<DropDownChoices> others = pageProperty(DropDownChoices.NONE);
    private final ObjectProperty<Optional<LocalDate>> date = pageProperty(Optional.empty());
    private final ObjectProperty<Optional<ComparisonResult>> result = pageProperty(Optional.empty());
    private final ObjectProperty<String> sentence = pageProperty("");
    private final ObjectProperty<BarChartData> bars = pageProperty(BarChartData.EMPTY);
    private final ObjectProperty<LineChartData> lines = pageProperty(LineChartData.EMPTY);
    private final ObjectProperty<LineChartData> gap = pageProperty(LineChartData.EMPTY);
    private final ObjectProperty<LineChartData.Span> span = pageProperty(LineChartData.Span.ALL);

    /** The last choice of each kind. It is kept when the current review changes. */
    private final Map<ComparisonKind, String> chosen = new EnumMap<>(ComparisonKind.class);

    private Optional<Draft> draft = Optional.empty();
    private boolean inScenario;

    public CompareViewModel(TaskExecutors executors, UserDialogs dialogs, Consumer<Supplier<Report>> exporter) {
        super(executors);
        this.exporter = exporter;
        this.dialogs = dialogs;
        runner = executors.newRunner();
        against.offer(List.of(ComparisonKind.values()), ComparisonKind::label);
    }

    public SingleChoiceViewModel<ComparisonKind> against() {
        return against;
    }

    public SingleChoiceViewModel<Aspect> aspect() {
        return aspect;
    }

    public ReadOnlyObjectProperty<DropDownChoices> others() {
        return others;
    }

    public ObservableValue<DropDownChoices> versions() {
        return version.map(shown -> DropDownChoices.of(
                List.of(Version.values()), Version::name, each -> EnglishText.capitalized(each.label()), shown));
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    public ReadOnlyObjectProperty<Optional<ComparisonResult>> result() {
        return result;
    }

    /** The period and the sides' names, then for each statistic its name and its values. Empty without histories. */
    public ObservableValue<List<List<String>>> statistics() {
        return result.map(shown -> shown.map(CompareChartsAndTables::statistics).orElse(List.of()));
    }

    /** A summary of the differences, or why there is no comparison. */
    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<BarChartData> bars() {
        return bars;
    }

    public ReadOnlyObjectProperty<LineChartData> lines() {
        return lines;
    }

    public ReadOnlyObjectProperty<LineChartData> gap() {
        return gap;
    }

    public ObjectProperty<LineChartData.Span> span() {
        return span;
    }

    public void choose(DropDownChoices.Item item) {
        chosen.put(against.chosen().get(), item.id());
        offer();
    }

    public void chooseVersion(DropDownChoices.Item item) {
        version.set(Version.valueOf(item.id()));
        offer();
    }

    public void chooseDate(LocalDate day) {
        choose(new DropDownChoices.Item(day.toString(), ""));
    }

    public boolean allows(LocalDate day) {
        return snapshot().hasClose(day);
    }

    public void chooseFile() {
        dialogs.chooseFiles("Choose a file to compare with").stream()
                .findFirst()
                .ifPresent(file -> choose(ComparisonKind.item(file)));
    }

    public void export() {
        WorkspaceSnapshot shown = snapshot();
        ComparisonRunner comparisons = new ComparisonRunner(shown.workbench());
        result.get()
                .ifPresent(compared -> exporter.accept(() -> compared.weights().isPresent()
                                || compared.scorecard().isPresent()
                        ? comparisons.report(compared, shown.reviewed().orElseThrow())
                        : comparisons.report(
                                compared,
                                shown.history().orElseGet(shown.reviewed().orElseThrow()::history))));
    }

    /** Makes the page compare with the real review when it is next shown. */
    public void presetReal() {
        preset(ComparisonKind.SCENARIO, ComparisonKind.REAL, Aspect.WEIGHTS);
    }

    /** Makes the page compare histories with the index that saving a rule book would give, when it is next shown. */
    public void preset(RuleBookSaver saver) {
        draft = Optional.of(
                new Draft(saver.workbench().folder(), saver.origin().id(), saver.ruleBook(), saver.target()));
        preset(ComparisonKind.RULE_BOOK, DRAFT, Aspect.LEVELS);
    }

    private void preset(ComparisonKind kind, String id, Aspect first) {
        clear();
        against.preset(kind);
        aspect.preset(first);
        chosen.put(kind, id);
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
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
        runner.cancel();
    }

    @Override
    protected void fill() {
        setTitle("Compare");
        boolean scenario = snapshot().workbench().scenario().isPresent();
        if (scenario && !inScenario && against.chosen().get() == ComparisonKind.REVIEW) {
            against.preset(ComparisonKind.SCENARIO);
        } else if (against.chosen().get() == ComparisonKind.REVIEW
                && ComparisonKind.REVIEW.items(snapshot()).isEmpty()) {
            against.preset(ComparisonKind.DATE);
        }
        inScenario = scenario;
        offer();
    }

    private void offer() {
        ComparisonKind kind = against.chosen().get();
        WorkspaceSnapshot shown = snapshot();
        List<DropDownChoices.Item> items = new ArrayList<>(kind.items(shown));
        String last = chosen.getOrDefault(kind, "");
        if (kind == ComparisonKind.RULE_BOOK) {
            draft.filter(edited -> edited.folder().equals(shown.workbench().folder())
                            && edited.origin().equals(shown.index().id()))
                    .ifPresent(edited -> items.add(0, new DropDownChoices.Item(DRAFT, label(edited))));
        } else if (kind == ComparisonKind.FILE
                && !last.isEmpty()
                && !items.contains(ComparisonKind.item(Path.of(last)))) {
            items.add(0, ComparisonKind.item(Path.of(last)));
        }
        DropDownChoices pick = new DropDownChoices(List.copyOf(items), Optional.empty()).showing(last);
        // A run under another rule book is slow and often fails, so none is chosen by default.
        others.set(
                pick.shown().isPresent() || items.isEmpty() || kind == ComparisonKind.RULE_BOOK
                        ? pick
                        : pick.showing(items.get(0).id()));
        date.set(kind == ComparisonKind.DATE ? otherDate(last) : Optional.empty());
        Optional<String> id = date.get()
                .map(LocalDate::toString)
                .or(() -> others.get().shown().map(DropDownChoices.Item::id));
        runner.cancel();
        show(Optional.empty(), id.isEmpty() ? kind.advice() : "Calculating…");
        Version wanted = version.get();
        Optional<Draft> rules = draft.filter(edited -> id.equals(Optional.of(DRAFT)));
        id.ifPresent(other -> runner.run(
                "Comparing",
                progress -> {
                    ComparisonJob side = new ComparisonJob(shown, wanted, progress);
                    return rules.map(edited -> side.ofDraft(edited.ruleBook(), edited.target()))
                            .orElseGet(() -> side.of(kind, other));
                },
                compared -> show(Optional.of(compared), ""),
                failure -> show(
                        Optional.empty(),
                        ErrorReport.of("That side gives no result.", failure).text())));
    }

    private static String label(Draft edited) {
        return edited.ruleBook().id()
                + switch (edited.target().kind()) {
                    case NEW_INDEX -> ", as a new index";
                    case EDITION -> ", from " + edited.target().date();
                    case WHOLE_HISTORY -> ", for the whole history";
                    case FILE_ONLY -> ", from the Rule book page";
                };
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

    private void show(Optional<ComparisonResult> compared, String instead) {
        result.set(compared);
        sentence.set(instead);
        compared.ifPresent(found -> {
            Map<Aspect, String> aspects = new EnumMap<>(Aspect.class);
            found.weights().ifPresent(weights -> aspects.put(Aspect.WEIGHTS, "Weights"));
            found.levels().ifPresent(levels -> aspects.put(Aspect.LEVELS, "History"));
            found.scorecard().ifPresent(score -> aspects.put(Aspect.SCORE, "Score"));
            found.levels().ifPresent(levels -> version.set(levels.version()));
            aspect.offer(aspects);
            draw();
        });
    }

    private void draw() {
        ComparisonResult compared = result.get().orElseThrow();
        ComparisonResult.Names names = compared.names().shortened();
        Review review = review();
        List<String> sentences = new ArrayList<>();
        if (aspect.chosen().get() == Aspect.WEIGHTS) {
            WeightComparison weights = compared.weights().orElseThrow();
            sentences.addAll(ComparisonSentences.ofWeights(weights, compared.names()));
            bars.set(CompareChartsAndTables.bars(weights, names));
            table().show(weights.rows().size(), () -> CompareChartsAndTables.grid(weights, names));
        } else if (aspect.chosen().get() == Aspect.SCORE) {
            Scorecard score = compared.scorecard().orElseThrow();
            sentences.addAll(ComparisonSentences.ofScore(score));
            bars.set(BarChartData.EMPTY);
            table().show(score.rows().size(), () -> CompareChartsAndTables.grid(score, review));
        } else {
            LevelComparison levels = compared.levels().orElseThrow();
            sentences.add(ComparisonSentences.ofLevels(levels, compared.names()));
            span.set(LineChartData.Span.ALL);
            lines.set(CompareChartsAndTables.lines(levels, names));
            gap.set(CompareChartsAndTables.gap(levels, names));
            table().show(levels.rows().size(), () -> CompareChartsAndTables.grid(levels, names));
        }
        sentences.addAll(compared.notes());
        sentence.set(String.join(" ", sentences));
    }
}
