package org.reweigh.ui.page.history;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.history.IndexNotices;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.HistorySentences;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.session.ShownNotice;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** An index's levels over time, and what it was on one chosen day. */
public final class HistoryViewModel extends PageViewModel {
    /** What the table lists. The first three are of the chosen day. */
    public enum TableChoice {
        CHANGES,
        CONSTITUENTS,
        CONTRIBUTORS,
        DIVISOR,
        REVIEWS,
        YEARS,
        NOTICES
    }

    /** How much of the history the charts show, around the chosen day. */
    public enum Range {
        MONTH(21),
        QUARTER(63),
        YEAR(252),
        ALL(Integer.MAX_VALUE / 2),
        /** Zoomed with the mouse, so none of the buttons. */
        OTHER(0);

        private final int days;

        Range(int days) {
            this.days = days;
        }
    }

    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.DIVISOR, this::list);
    private final SingleChoiceViewModel<Range> range = new SingleChoiceViewModel<>(Range.ALL, this::zoom);
    private final ObjectProperty<LineChartData> levels = pageProperty(LineChartData.EMPTY);
    private final ObjectProperty<LineChartData> drawdown = pageProperty(LineChartData.EMPTY);
    private final ObjectProperty<LineChartData.Span> span = pageProperty(LineChartData.Span.ALL);
    private final ObjectProperty<Integer> place = pageProperty(-1);
    private final ObjectProperty<Optional<LocalDate>> date = pageProperty(Optional.empty());
    private final ObjectProperty<String> sentence = pageProperty("");

    private final IntradayReplayViewModel replay;

    private final BiFunction<WorkspaceSnapshot, ShownNotice, LabelledAction> remedies;

    public HistoryViewModel(
            TaskExecutors executors,
            UserDialogs dialogs,
            BiFunction<WorkspaceSnapshot, ShownNotice, LabelledAction> remedies) {
        super(executors);
        this.remedies = remedies;
        replay = new IntradayReplayViewModel(executors, dialogs, this::snapshot);
        // The date is emptied when the page is cleared, and a replay must not outlive its workspace.
        date.addListener((value, before, now) -> {
            if (now.isEmpty()) {
                replay.close();
            }
        });

        range.offer(new EnumMap<>(Map.of(Range.MONTH, "1M", Range.QUARTER, "3M", Range.YEAR, "1Y", Range.ALL, "All")));
        span.addListener((value, before, now) -> range.preset(Stream.of(Range.values())
                .filter(each -> each.days == Math.min(Range.ALL.days, now.to() - now.from()))
                .findFirst()
                .orElse(Range.OTHER)));
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    public SingleChoiceViewModel<Range> range() {
        return range;
    }

    public ReadOnlyObjectProperty<LineChartData> levels() {
        return levels;
    }

    public ReadOnlyObjectProperty<LineChartData> drawdown() {
        return drawdown;
    }

    public ObjectProperty<LineChartData.Span> span() {
        return span;
    }

    /** The chosen day, counted from the base date. */
    public ReadOnlyObjectProperty<Integer> place() {
        return place;
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    /** The chosen day's level, and what moved the divisor. */
    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(history().index().base().date())
                && !day.isAfter(history().market().date(history().lastDay()));
    }

    public void chooseDate(LocalDate day) {
        choosePlace(history().market().calendar().onOrBefore(day) - history().baseDay());
    }

    /** Selects a day, and switches the table to that day if it was listing the whole history. */
    public void choosePlace(int wanted) {
        if (tableChoice.chosen().get().compareTo(TableChoice.DIVISOR) >= 0) {
            tableChoice.preset(TableChoice.CHANGES);
        }
        showDay(wanted);
    }

    /** Opens the remedy of a notice's row, or goes to the day of any other row that has one. */
    public void open(TableContentRow row) {
        if (row.value(row.content().columns().size() - 1) instanceof LabelledAction remedy) {
            remedy.run().run();
        } else if (row.value(0) instanceof LocalDate day) {
            chooseDate(day);
        }
    }

    @Override
    public void step(int by) {
        stepper().ifPresentOrElse(minutes -> minutes.move(by), () -> choosePlace(place.get() + by));
    }

    @Override
    public Optional<StepperViewModel> stepper() {
        return replay.active().getValue() ? Optional.of(replay.stepper()) : Optional.empty();
    }

    public IntradayReplayViewModel replay() {
        return replay;
    }

    /** Asks for a file of trades to replay on the selected day. The base date has no open, so the next day is used. */
    public void startReplay() {
        replay.start(history().market().date(history().baseDay() + Math.max(1, place.get())));
    }

    @Override
    public boolean canShow(WorkspaceSnapshot shown) {
        return shown.history().isPresent();
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.history()
                .map(history -> NumberFormats.withDecimals(
                        history.level(Math.min(shown.asOf(), history.lastDay())).priceReturn(), 2))
                .orElse("");
    }

    private IndexHistory history() {
        return snapshot().history().orElseThrow();
    }

    @Override
    protected void fill() {
        replay.close();
        IndexHistory history = history();
        tableChoice.offer(
                Stream.of(TableChoice.values())
                        .filter(choice -> choice != TableChoice.NOTICES || IndexNotices.areGiven(history.index()))
                        .toList(),
                choice -> choice == TableChoice.CHANGES ? "That day" : EnglishText.label(choice));
        List<IndexLevel> all = history.levels();
        IntFunction<LocalDate> dates = at -> history.market().date(history.baseDay() + at);
        IntFunction<String> words = at -> DateFormats.longDate(dates.apply(at));
        Map<Integer, String> reviews = new HashMap<>();
        history.reviews()
                .forEach(review -> reviews.put(
                        review.dates().effectiveDay() - history.baseDay(),
                        review.dates().title() + ": +" + review.added() + " −" + review.deleted() + ". "
                                + HistorySentences.approval(review)));
        setTitle(history.index().id() + " since " + words.apply(0));
        levels.set(new LineChartData(
                List.of(
                        new LineChartData.Line(
                                "Price return",
                                ColourRole.NORMAL,
                                LineChartData.Stroke.SOLID,
                                all.size(),
                                at -> all.get(at).priceReturn()),
                        new LineChartData.Line(
                                "Total return",
                                ColourRole.GOOD,
                                LineChartData.Stroke.DASHED,
                                all.size(),
                                at -> all.get(at).totalReturn()),
                        new LineChartData.Line(
                                "Net total return",
                                ColourRole.DEEP,
                                LineChartData.Stroke.DOTTED,
                                all.size(),
                                at -> all.get(at).netTotalReturn())),
                words,
                Optional.of(dates),
                level -> NumberFormats.withoutTrailingZeros(level, 2),
                level -> NumberFormats.withDecimals(level, 2),
                reviews));
        drawdown.set(new LineChartData(
                List.of(LineChartData.Line.of(
                        "Drawdown of the price return",
                        ColourRole.BAD,
                        LineChartData.Stroke.FILLED,
                        PerformanceStatistics.drawdowns(all))),
                words,
                Optional.of(dates),
                NumberFormats::percent,
                fall -> NumberFormats.percent(fall, 2),
                Map.of()));
        span.set(LineChartData.Span.ALL);
        showDay(snapshot().asOf() - history.baseDay());
    }

    private void showDay(int wanted) {
        IndexHistory history = history();
        int at = Math.max(0, Math.min(history.levels().size() - 1, wanted));
        place.set(at);
        date.set(Optional.of(history.market().date(history.baseDay() + at)));
        sentence.set(HistorySentences.day(history, history.baseDay() + at) + HistorySentences.approvals(history));
        if (at < span.get().from() || at > span.get().to()) {
            show(span.get().within(history.levels().size()).to() - span.get().from());
        }
        list();
    }

    private void zoom() {
        show(range.chosen().get().days);
    }

    private void show(int days) {
        int from =
                Math.max(0, Math.min(place.get() - days / 2, history().levels().size() - 1 - days));
        span.set(new LineChartData.Span(from, from + days));
    }

    private void list() {
        IndexHistory history = history();
        int day = history.baseDay() + place.get();
        TableChoice which = tableChoice.chosen().get();
        switch (which) {
            case CHANGES ->
                table().show(
                                history.eventsOn(day).size(),
                                () -> HistoryPageTables.events(
                                        history,
                                        history.eventsOn(day),
                                        false,
                                        "Nothing changed before this day's open. Divisor lists the days on which something did."));
            case CONSTITUENTS, CONTRIBUTORS ->
                table().show(
                                history.level(day).constituents(),
                                () -> HistoryPageTables.constituents(history, day, which == TableChoice.CONTRIBUTORS));
            case DIVISOR ->
                table().show(
                                history.events().size(),
                                () -> HistoryPageTables.events(
                                        history,
                                        history.events().stream()
                                                .filter(IndexEvent::movesDivisor)
                                                .toList(),
                                        true,
                                        "The divisor has never changed."));
            case REVIEWS -> table().show(history.reviews().size(), () -> HistoryPageTables.reviews(history));
            case YEARS -> table().show(0, () -> HistoryPageTables.years(history));
            case NOTICES -> {
                WorkspaceSnapshot shown = snapshot();
                table().show(
                                shown.notices().size(),
                                () -> HistoryPageTables.notices(shown, notice -> remedies.apply(shown, notice)));
            }
        }
    }
}
