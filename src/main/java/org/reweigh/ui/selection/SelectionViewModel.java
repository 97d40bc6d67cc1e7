package org.reweigh.ui.selection;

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
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Selection;
import org.reweigh.core.review.Selection.Candidate;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.SteppedViewModel;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Snapshot;

/** Steps from a review's ranking through its swaps. */
public final class SelectionViewModel extends SteppedViewModel {
    private static final int MOST_BARS = 120;

    private final ObjectProperty<String> sentence = own("");
    private final ObjectProperty<Bars> ranking = own(Bars.EMPTY);
    private final ObjectProperty<Rows> groups = own(Rows.EMPTY);

    public SelectionViewModel(Background background) {
        super(background);
    }

    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<Bars> ranking() {
        return ranking;
    }

    /** The selected names by group against their limit; empty if the rule book has none. */
    public ReadOnlyObjectProperty<Rows> groups() {
        return groups;
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.review()
                .map(review -> Figures.count(review.selection().selected().size()))
                .orElse("");
    }

    @Override
    protected List<String> steps() {
        return IntStream.rangeClosed(0, review().selection().swaps().size())
                .mapToObj(step -> step == 0 ? "Ranking" : "Swap " + step)
                .toList();
    }

    @Override
    protected void showStep() {
        Review review = review();
        Selection selection = review.selection();
        int step = stepIndex();
        Optional<SelectionRule.Ranked> rule =
                selection.rule() instanceof SelectionRule.Ranked ranked ? Optional.of(ranked) : Optional.empty();
        Optional<SelectionRule.GroupLimit> limit = rule.map(SelectionRule.Ranked::groupLimit);
        if (step == 0) {
            setTitle(rule.map(ranked -> ranked.incumbentsStay() ? "Vacancies, by " : "Ranking by ")
                            .orElse("All " + Figures.count(selection.selected().size()) + " selected, by ")
                    + selection.measure().label());
            sentence.set(Narration.selection(selection)
                    + limit.map(group -> crowding(selection, group)).orElse("")
                    + (charted(selection) < selection.ranking().size()
                            ? " The chart shows the first " + charted(selection) + "."
                            : ""));
        } else {
            Selection.Swap swap = selection.swaps().get(step - 1);
            setTitle("Swap " + step + ": " + review.symbol(swap.removed().security()) + " out, "
                    + review.symbol(swap.added().security()) + " in");
            sentence.set(Narration.swap(review, swap));
        }
        setPosition("Step " + (step + 1) + " of " + (selection.swaps().size() + 1));
        Function<Candidate, Badge> standing = standing(selection, step);
        ranking.set(bars(review, standing));
        groups.set(limit.map(group -> groups(selection, step, group)).orElse(Rows.EMPTY));
        table().show(selection.ranking().size(), () -> {
            Grid.Builder<Candidate> grid = Grid.of(selection.ranking())
                    .number("Rank", Candidate::rank, Figures::count)
                    .security(Candidate::security, review)
                    .number(
                            Words.capitalized(selection.measure().label()),
                            Candidate::value,
                            selection.measure().unit()::inColumn);
            limit.ifPresent(group ->
                    grid.column(Words.capitalized(group.grouping().label()), Grid.Kind.CATEGORY, Candidate::group));
            if (limit.isEmpty() || rule.map(SelectionRule.Ranked::buffer).isPresent()) {
                grid.column(
                        "In the index",
                        Grid.Kind.CATEGORY,
                        candidate -> review.incumbents().contains(candidate.security()) ? "Yes" : "No");
            }
            return grid.column("Place", Grid.Kind.CATEGORY, standing::apply).build("");
        });
    }

    private static String crowding(Selection selection, SelectionRule.GroupLimit limit) {
        return " No " + limit.grouping().label() + " may have more than " + limit.figure() + " of the names"
                + (selection.swaps().isEmpty()
                        ? "; no swap is made."
                        : ", which takes " + Figures.count(selection.swaps().size(), "swap", "swaps") + ".");
    }

    /** Where each candidate stands after so many swaps. */
    private static Function<Candidate, Badge> standing(Selection selection, int step) {
        Map<Candidate, Badge> swapped = new HashMap<>();
        for (Selection.Swap swap : selection.swaps().subList(0, step)) {
            swapped.put(swap.removed(), new Badge("Swapped out", Tone.BAD));
            swapped.put(swap.added(), new Badge("Swapped in", Tone.GOOD));
        }
        boolean vacancies = selection.rule() instanceof SelectionRule.Ranked rule && rule.incumbentsStay();
        return candidate -> swapped.getOrDefault(
                candidate,
                switch (candidate.ground()) {
                    case COMMITTEE -> new Badge("Included", Tone.ACTIVE);
                    case INCUMBENT -> new Badge("Incumbent", Tone.NORMAL);
                    case RANK ->
                        vacancies ? new Badge("Fills a vacancy", Tone.GOOD) : new Badge("Selected", Tone.NORMAL);
                    case BUFFER -> new Badge("Kept by the buffer", Tone.DEEP);
                    case ELIGIBLE -> new Badge("Selected", Tone.NORMAL);
                    case NO_PLACE -> new Badge("No place", Tone.MUTED);
                });
    }

    /** How many bars to draw. A long tail that nobody is chosen from would push the cut-off out of view. */
    private static int charted(Selection selection) {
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

    private static Bars bars(Review review, Function<Candidate, Badge> standing) {
        Selection selection = review.selection();
        Unit unit = selection.measure().unit();
        List<Candidate> candidates = selection.ranking().subList(0, charted(selection));
        List<Bars.Bar> bars = candidates.stream()
                .map(candidate -> new Bars.Bar(
                        candidate.security(),
                        review.symbol(candidate.security()),
                        candidate.value(),
                        Double.NaN,
                        standing.apply(candidate).tone(),
                        () -> review.symbol(candidate.security()) + " " + review.name(candidate.security()) + "\nRank "
                                + candidate.rank() + ": " + unit.format(candidate.value()) + "\n"
                                + standing.apply(candidate)))
                .toList();
        List<Legend> legend = candidates.stream()
                .map(standing)
                .distinct()
                .sorted(Comparator.comparing(Badge::tone))
                .map(badge -> Legend.of(badge.text().toLowerCase(Locale.ROOT), badge.tone()))
                .toList();
        if (selection.rule() instanceof SelectionRule.Ranked rule && rule.buffer() != null) {
            return new Bars(
                    bars,
                    unit::format,
                    legend,
                    bufferLines(selection, rule.buffer()),
                    Optional.of(new Bars.Band(Math.min(rule.count(), bars.size()), "first " + rule.count())),
                    Bars.Style.OVERVIEW,
                    Math.min(rule.count(), bars.size() - 1));
        }
        boolean someLeftOut = selection.count(Selection.Ground.NO_PLACE) > 0;
        Optional<Candidate> last = candidates.stream()
                .filter(candidate -> someLeftOut && candidate.ground() == Selection.Ground.RANK)
                .reduce((earlier, later) -> later);
        return new Bars(
                bars,
                unit::format,
                legend,
                last
                        .map(cut -> new Bars.Limit(cut.value(), "cut-off " + unit.format(cut.value()), 0, bars.size()))
                        .stream()
                        .toList(),
                last.map(cut -> new Bars.Band(cut.rank(), "")),
                selection.rule() instanceof SelectionRule.Ranked ? Bars.Style.OVERVIEW : Bars.Style.SCROLL,
                last.map(Candidate::rank).orElse(0));
    }

    /** Each line is at the value of its rank. The first ends early, so that the labels stand apart however close the values are. */
    private static List<Bars.Limit> bufferLines(Selection selection, SelectionRule.Buffer buffer) {
        List<Candidate> ranking = selection.ranking();
        List<Bars.Limit> lines = new ArrayList<>();
        int enter = buffer.enterWithin();
        int stay = buffer.stayWithin();
        if (enter > 0 && enter <= ranking.size()) {
            lines.add(new Bars.Limit(ranking.get(enter - 1).value(), "enter within " + enter, 0, enter));
        }
        if (stay <= ranking.size()) {
            lines.add(new Bars.Limit(ranking.get(stay - 1).value(), "stay within " + stay, enter, ranking.size()));
        }
        return lines;
    }

    private static Rows groups(Selection selection, int step, SelectionRule.GroupLimit limit) {
        int size = selection.selected().size();
        IntFunction<Map<String, Long>> countAfter = swaps -> selection.afterSwaps(swaps).stream()
                .collect(Collectors.groupingBy(Candidate::group, Collectors.counting()));
        Map<String, Long> first = countAfter.apply(0);
        Map<String, Long> before = countAfter.apply(Math.max(0, step - 1));
        Map<String, Long> now = countAfter.apply(step);
        List<Rows.Row> rows = Stream.concat(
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
                    return new Rows.Row(
                            name,
                            share,
                            0,
                            moved == 0 ? Double.NaN : (double) (count - moved) / size,
                            Tolerance.above((double) count, limit.most(size)) ? Tone.BAD : Tone.NORMAL,
                            moved == 0 ? "" : Figures.signed((double) moved, 0),
                            Double.isNaN(limit.share()) ? Figures.count((double) count) : Figures.percent(share, 0),
                            name + "\n" + count + " of " + size + " names");
                })
                .toList();
        return new Rows(rows, List.of(), limit.most(size) / size, "limit " + limit.figure(), -1);
    }
}
