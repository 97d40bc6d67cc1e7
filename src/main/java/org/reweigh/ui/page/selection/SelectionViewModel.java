package org.reweigh.ui.page.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.SteppedPageViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Steps from a review's ranking through its swaps, or through the steps of a selection by company. */
public final class SelectionViewModel extends SteppedPageViewModel {
    private static final int MOST_BARS = 120;

    private final ObjectProperty<String> sentence = pageProperty("");
    private final ObjectProperty<BarChartData> ranking = pageProperty(BarChartData.EMPTY);
    private final ObjectProperty<HorizontalBarChartData> groups = pageProperty(HorizontalBarChartData.EMPTY);

    public SelectionViewModel(TaskExecutors executors) {
        super(executors);
    }

    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<BarChartData> ranking() {
        return ranking;
    }

    /** The selected names by group against their limit; empty if the rule book has none. */
    public ReadOnlyObjectProperty<HorizontalBarChartData> groups() {
        return groups;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.review()
                .map(review -> NumberFormats.count(review.selection().selected().size()))
                .orElse("");
    }

    @Override
    protected List<String> steps() {
        return CompanySelectionSteps.of(review())
                .map(CompanySelectionSteps::names)
                .orElseGet(() -> IntStream.rangeClosed(
                                0, review().selection().swaps().size())
                        .mapToObj(step -> step == 0 ? "Ranking" : "Swap " + step)
                        .toList());
    }

    @Override
    protected int openingStep(int same) {
        return lastStepOr(same);
    }

    @Override
    protected void showStep() {
        CompanySelectionSteps.of(review()).ifPresentOrElse(this::showCompanies, this::showSecurities);
    }

    private void showCompanies(CompanySelectionSteps steps) {
        int step = stepIndex();
        setTitle(steps.title(step));
        setPosition(steps.position(step));
        sentence.set(steps.sentence(step));
        ranking.set(steps.bars(step));
        groups.set(HorizontalBarChartData.EMPTY);
        table().show(review().selection().ranking().size(), () -> steps.table(step));
    }

    private void showSecurities() {
        Review review = review();
        SelectionResult selection = review.selection();
        int step = stepIndex();
        Optional<SelectionRule.Ranked> rule =
                selection.rule() instanceof SelectionRule.Ranked ranked ? Optional.of(ranked) : Optional.empty();
        Optional<SelectionRule.GroupLimit> limit = rule.map(SelectionRule.Ranked::groupLimit);
        if (step == 0) {
            setTitle(rule.map(ranked -> ranked.incumbentsStay() ? "Vacancies, by " : "Ranking by ")
                            .orElse("All "
                                    + NumberFormats.count(selection.selected().size()) + " selected, by ")
                    + selection.measure().label());
            sentence.set(ReviewSentences.selection(selection)
                    + limit.map(group -> crowding(selection, group)).orElse("") + " Values are at the close of "
                    + review.market().date(review.dates().screeningDay()) + "."
                    + (charted(selection) < selection.ranking().size()
                            ? " The chart shows the first " + charted(selection) + "."
                            : ""));
        } else {
            SelectionResult.Swap swap = selection.swaps().get(step - 1);
            setTitle("Swap " + step + ": " + review.symbol(swap.removed().security()) + " out, "
                    + review.symbol(swap.added().security()) + " in");
            sentence.set(ReviewSentences.swap(review, swap));
        }
        setPosition("Step " + (step + 1) + " of " + (selection.swaps().size() + 1));
        Function<Candidate, Badge> standing = standing(selection, step);
        ranking.set(bars(review, standing));
        groups.set(limit.map(group -> groups(selection, step, group)).orElse(HorizontalBarChartData.EMPTY));
        table().show(selection.ranking().size(), () -> {
            TableContent.Builder<Candidate> grid = TableContent.of(selection.ranking())
                    .number("Rank", Candidate::rank, NumberFormats::count)
                    .security(Candidate::security, review)
                    .number(
                            EnglishText.capitalized(selection.measure().label()),
                            Candidate::value,
                            selection.measure().unit()::formatAligned);
            limit.ifPresent(group -> grid.column(
                    EnglishText.capitalized(group.grouping().label()), TableContent.Kind.CATEGORY, Candidate::group));
            if (limit.isEmpty() || rule.map(SelectionRule.Ranked::buffer).isPresent()) {
                grid.column(
                        "Incumbent",
                        TableContent.Kind.CATEGORY,
                        candidate -> review.incumbents().contains(candidate.security()) ? "Yes" : "No");
            }
            return grid.column("Place", TableContent.Kind.CATEGORY, standing::apply)
                    .build("");
        });
    }

    private static String crowding(SelectionResult selection, SelectionRule.GroupLimit limit) {
        return " No " + limit.grouping().label() + " may have more than " + limit.limitText() + " of the names"
                + (selection.swaps().isEmpty()
                        ? "; no swap is made."
                        : ", which takes "
                                + NumberFormats.count(selection.swaps().size(), "swap", "swaps") + ".");
    }

    /** Each candidate's status after {@code step} swaps. */
    private static Function<Candidate, Badge> standing(SelectionResult selection, int step) {
        Map<Candidate, Badge> swapped = new HashMap<>();
        for (SelectionResult.Swap swap : selection.swaps().subList(0, step)) {
            swapped.put(swap.removed(), new Badge("Swapped out", ColourRole.BAD));
            swapped.put(swap.added(), new Badge("Swapped in", ColourRole.GOOD));
        }
        boolean vacancies = selection.rule() instanceof SelectionRule.Ranked rule && rule.incumbentsStay();
        return candidate -> swapped.getOrDefault(
                candidate,
                switch (candidate.basis()) {
                    case COMMITTEE -> new Badge("Included", ColourRole.ACTIVE);
                    case INCUMBENT -> new Badge("Incumbent", ColourRole.NORMAL);
                    case RANK ->
                        vacancies
                                ? new Badge("Fills a vacancy", ColourRole.GOOD)
                                : new Badge("Selected", ColourRole.NORMAL);
                    case BUFFER -> new Badge("Kept by the buffer", ColourRole.DEEP);
                    case VACANCY -> new Badge("Fills a vacancy", ColourRole.GOOD);
                    case ELIGIBLE -> new Badge("Selected", ColourRole.NORMAL);
                    case NO_PLACE -> new Badge("No place", ColourRole.MUTED);
                });
    }

    /** How many bars to draw. A long tail that nobody is chosen from would push the cut-off out of view. */
    private static int charted(SelectionResult selection) {
        int size = selection.ranking().size();
        if (size <= MOST_BARS || !(selection.rule() instanceof SelectionRule.Ranked rule)) {
            return size;
        }
        int last = selection.afterSwaps(selection.swaps().size()).stream()
                .mapToInt(Candidate::rank)
                .max()
                .orElse(0);
        int reach = Math.max(
                last, rule.buffer() == null ? rule.count() : rule.buffer().stayWithin());
        return Math.min(size, reach + Math.max(10, reach / 2));
    }

    private static BarChartData bars(Review review, Function<Candidate, Badge> standing) {
        SelectionResult selection = review.selection();
        MeasureUnit unit = selection.measure().unit();
        List<Candidate> candidates = selection.ranking().subList(0, charted(selection));
        List<BarChartData.Bar> bars = candidates.stream()
                .map(candidate -> new BarChartData.Bar(
                        candidate.security(),
                        review.symbol(candidate.security()),
                        candidate.value(),
                        Double.NaN,
                        standing.apply(candidate).tone(),
                        () -> review.symbol(candidate.security()) + " " + review.name(candidate.security()) + "\nRank "
                                + candidate.rank() + ": " + unit.format(candidate.value()) + "\n"
                                + standing.apply(candidate)))
                .toList();
        List<LegendEntry> legend = candidates.stream()
                .map(standing)
                .distinct()
                .sorted(Comparator.comparing(Badge::tone))
                .map(badge -> LegendEntry.of(badge.text().toLowerCase(Locale.ROOT), badge.tone()))
                .toList();
        if (selection.rule() instanceof SelectionRule.Ranked rule && rule.buffer() != null) {
            return new BarChartData(
                    bars,
                    unit::format,
                    legend,
                    bufferLines(selection, rule.buffer()),
                    Optional.of(new BarChartData.Band(Math.min(rule.count(), bars.size()), "first " + rule.count())),
                    BarChartData.Style.OVERVIEW,
                    Math.min(rule.count(), bars.size() - 1));
        }
        boolean someLeftOut = selection.count(SelectionResult.Basis.NO_PLACE) > 0;
        Optional<Candidate> last = candidates.stream()
                .filter(candidate -> someLeftOut && candidate.basis() == SelectionResult.Basis.RANK)
                .reduce((earlier, later) -> later);
        return new BarChartData(
                bars,
                unit::format,
                legend,
                last
                        .map(cut -> new BarChartData.Limit(
                                cut.value(), "cut-off " + unit.format(cut.value()), 0, bars.size()))
                        .stream()
                        .toList(),
                last.map(cut -> new BarChartData.Band(cut.rank(), "")),
                selection.rule() instanceof SelectionRule.Ranked
                        ? BarChartData.Style.OVERVIEW
                        : BarChartData.Style.SCROLL,
                last.map(Candidate::rank).orElse(0));
    }

    /** Each line is at the value of its rank. The first ends early, so that the labels stand apart however close the values are. */
    private static List<BarChartData.Limit> bufferLines(SelectionResult selection, SelectionRule.Buffer buffer) {
        List<Candidate> ranking = selection.ranking();
        List<BarChartData.Limit> lines = new ArrayList<>();
        int enter = buffer.enterWithin();
        int stay = buffer.stayWithin();
        if (enter > 0 && enter <= ranking.size()) {
            lines.add(new BarChartData.Limit(ranking.get(enter - 1).value(), "enter within " + enter, 0, enter));
        }
        if (stay <= ranking.size()) {
            lines.add(new BarChartData.Limit(
                    ranking.get(stay - 1).value(), "stay within " + stay, enter, ranking.size()));
        }
        return lines;
    }

    private static HorizontalBarChartData groups(SelectionResult selection, int step, SelectionRule.GroupLimit limit) {
        int size = selection.selected().size();
        IntFunction<Map<String, Long>> countAfter = swaps -> selection.afterSwaps(swaps).stream()
                .collect(Collectors.groupingBy(Candidate::group, Collectors.counting()));
        Map<String, Long> first = countAfter.apply(0);
        Map<String, Long> before = countAfter.apply(Math.max(0, step - 1));
        Map<String, Long> now = countAfter.apply(step);
        List<HorizontalBarChartData.Row> rows = Stream.concat(
                        first.keySet().stream(),
                        countAfter.apply(selection.swaps().size()).keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((String group) -> -first.getOrDefault(group, 0L))
                        .thenComparing(Comparator.naturalOrder()))
                .map(group -> {
                    long count = now.getOrDefault(group, 0L);
                    long moved = count - before.getOrDefault(group, 0L);
                    double share = (double) count / size;
                    String name = group.isEmpty() ? "Unknown" : group;
                    return new HorizontalBarChartData.Row(
                            name,
                            share,
                            0,
                            moved == 0 ? Double.NaN : (double) (count - moved) / size,
                            Tolerance.above((double) count, limit.maxNames(size)) ? ColourRole.BAD : ColourRole.NORMAL,
                            moved == 0 ? "" : NumberFormats.signed((double) moved, 0),
                            Double.isNaN(limit.share())
                                    ? NumberFormats.count((double) count)
                                    : NumberFormats.percent(share, 0),
                            name + "\n" + count + " of " + size + " names");
                })
                .toList();
        return new HorizontalBarChartData(
                rows, List.of(), limit.maxNames(size) / size, "limit " + limit.limitText(), -1);
    }
}
