package org.reweigh.ui.history;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Performance;
import org.reweigh.core.history.History;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.Level;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.GridRow;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Snapshot;

/** An index's levels over time, and what it was on one chosen day. */
public final class HistoryViewModel extends PageViewModel {
    /** What the table lists. The first three are of the chosen day. */
    public enum Listing {
        CHANGES,
        CONSTITUENTS,
        CONTRIBUTORS,
        DIVISOR,
        YEARS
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

    private final OptionsViewModel<Listing> listing = new OptionsViewModel<>(Listing.DIVISOR, this::list);
    private final OptionsViewModel<Range> range = new OptionsViewModel<>(Range.ALL, this::zoom);
    private final ObjectProperty<Lines> levels = own(Lines.EMPTY);
    private final ObjectProperty<Lines> drawdown = own(Lines.EMPTY);
    private final ObjectProperty<Lines.Span> span = own(Lines.Span.ALL);
    private final ObjectProperty<Integer> place = own(-1);
    private final ObjectProperty<Optional<LocalDate>> date = own(Optional.empty());
    private final ObjectProperty<String> sentence = own("");

    private final ReplayViewModel replay;

    public HistoryViewModel(Background background, Dialogs dialogs) {
        super(background);
        replay = new ReplayViewModel(background, dialogs, this::snapshot);
        // The date empties when the page is cleared, and a replay must not outlive its workspace.
        date.addListener((value, before, now) -> {
            if (now.isEmpty()) {
                replay.close();
            }
        });
        listing.offer(new EnumMap<>(Map.of(
                Listing.CHANGES,
                "That day",
                Listing.CONSTITUENTS,
                "Constituents",
                Listing.CONTRIBUTORS,
                "Contributors",
                Listing.DIVISOR,
                "Divisor",
                Listing.YEARS,
                "Years")));
        range.offer(new EnumMap<>(Map.of(Range.MONTH, "1M", Range.QUARTER, "3M", Range.YEAR, "1Y", Range.ALL, "All")));
        span.addListener((value, before, now) -> range.preset(Stream.of(Range.values())
                .filter(each -> each.days == Math.min(Range.ALL.days, now.to() - now.from()))
                .findFirst()
                .orElse(Range.OTHER)));
    }

    public OptionsViewModel<Listing> listing() {
        return listing;
    }

    public OptionsViewModel<Range> range() {
        return range;
    }

    public ReadOnlyObjectProperty<Lines> levels() {
        return levels;
    }

    public ReadOnlyObjectProperty<Lines> drawdown() {
        return drawdown;
    }

    public ObjectProperty<Lines.Span> span() {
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

    /** Chooses a day, and turns the table to it if it was listing the whole history. */
    public void choosePlace(int wanted) {
        if (listing.chosen().get().compareTo(Listing.DIVISOR) >= 0) {
            listing.preset(Listing.CHANGES);
        }
        showDay(wanted);
    }

    /** Goes to the day of a row in the list of all divisor changes. */
    public void open(GridRow row) {
        if (row.value(0) instanceof LocalDate day) {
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

    public ReplayViewModel replay() {
        return replay;
    }

    /** Asks for a file of trades, to replay on the chosen day. The base date has no open, so the next day stands in. */
    public void startReplay() {
        replay.start(history().market().date(history().baseDay() + Math.max(1, place.get())));
    }

    @Override
    public boolean canShow(Snapshot shown) {
        return shown.history().isPresent();
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.history()
                .map(history -> Figures.fixed(
                        history.level(Math.min(shown.asOf(), history.lastDay())).priceReturn(), 2))
                .orElse("");
    }

    private History history() {
        return snapshot().history().orElseThrow();
    }

    @Override
    protected void fill() {
        replay.close();
        History history = history();
        List<Level> all = history.levels();
        IntFunction<LocalDate> dates = at -> history.market().date(history.baseDay() + at);
        IntFunction<String> words = at -> Figures.longDate(dates.apply(at));
        Map<Integer, String> reviews = new HashMap<>();
        history.reviews()
                .forEach(review -> reviews.put(
                        review.dates().effectiveDay() - history.baseDay(),
                        review.dates().title() + ": +" + review.added() + " −" + review.deleted()));
        setTitle(history.index().id() + " since " + words.apply(0));
        levels.set(new Lines(
                List.of(
                        new Lines.Line(
                                "Price return",
                                Tone.NORMAL,
                                Lines.Stroke.SOLID,
                                all.size(),
                                at -> all.get(at).priceReturn()),
                        new Lines.Line(
                                "Total return",
                                Tone.GOOD,
                                Lines.Stroke.DASHED,
                                all.size(),
                                at -> all.get(at).totalReturn()),
                        new Lines.Line(
                                "Net total return",
                                Tone.DEEP,
                                Lines.Stroke.DOTTED,
                                all.size(),
                                at -> all.get(at).netTotalReturn())),
                words,
                Optional.of(dates),
                level -> Figures.trimmed(level, 2),
                level -> Figures.fixed(level, 2),
                reviews));
        drawdown.set(new Lines(
                List.of(Lines.Line.of(
                        "Drawdown of the price return", Tone.BAD, Lines.Stroke.FILLED, Performance.drawdowns(all))),
                words,
                Optional.of(dates),
                Figures::percent,
                fall -> Figures.percent(fall, 2),
                Map.of()));
        span.set(Lines.Span.ALL);
        showDay(snapshot().asOf() - history.baseDay());
    }

    private void showDay(int wanted) {
        History history = history();
        int at = Math.max(0, Math.min(history.levels().size() - 1, wanted));
        place.set(at);
        date.set(Optional.of(history.market().date(history.baseDay() + at)));
        sentence.set(Narration.day(history, history.baseDay() + at));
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
        span.set(new Lines.Span(from, from + days));
    }

    private void list() {
        History history = history();
        int day = history.baseDay() + place.get();
        Listing which = listing.chosen().get();
        switch (which) {
            case CHANGES ->
                table().show(
                                history.eventsOn(day).size(),
                                () -> HistoryGrids.events(
                                        history,
                                        history.eventsOn(day),
                                        false,
                                        "Nothing changed before this day's open. Divisor lists the days on which something did."));
            case CONSTITUENTS, CONTRIBUTORS ->
                table().show(
                                history.level(day).constituents(),
                                () -> HistoryGrids.constituents(history, day, which == Listing.CONTRIBUTORS));
            case DIVISOR ->
                table().show(
                                history.events().size(),
                                () -> HistoryGrids.events(
                                        history,
                                        history.events().stream()
                                                .filter(IndexEvent::movesDivisor)
                                                .toList(),
                                        true,
                                        "The divisor has never changed."));
            case YEARS -> table().show(0, () -> HistoryGrids.years(history));
        }
    }
}
