package org.reweigh.ui.data;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Problem;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;

/** The workspace's data as at a date. */
public final class DataViewModel extends PageViewModel {
    /** What the table lists. */
    public enum Listing {
        UNIVERSE,
        PRICES,
        ACTIONS,
        PROBLEMS
    }

    private final OptionsViewModel<Listing> listing = new OptionsViewModel<>(Listing.UNIVERSE, this::list);
    private final ObjectProperty<Optional<LocalDate>> date = own(Optional.empty());

    private final FixViewModel fixes;

    public DataViewModel(Background background, Session session, Dialogs dialogs) {
        super(background);
        fixes = new FixViewModel(session, background, dialogs);
        table().onPick(row -> {
            if (listing.chosen().get() == Listing.PROBLEMS
                    && row.index() < snapshot().problems().size()) {
                fixes.offer(Optional.of(snapshot().problems().get(row.index())));
            }
        });
    }

    public FixViewModel fixes() {
        return fixes;
    }

    public OptionsViewModel<Listing> listing() {
        return listing;
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    /** Shows the last trading day on or before a date. */
    public void chooseDate(LocalDate wanted) {
        if (TradingCalendar.covers(wanted)) {
            date.set(Optional.of(
                    snapshot().market().date(snapshot().market().calendar().onOrBefore(wanted))));
            list();
        }
    }

    @Override
    public void step(int by) {
        chooseDate(snapshot().market().date(day() + by));
    }

    @Override
    public boolean canShow(Snapshot shown) {
        return true;
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.problems().isEmpty() ? "✓" : Figures.count(shown.problems().size(), "problem", "problems");
    }

    @Override
    protected void fill() {
        int problems = snapshot().problems().size();
        listing.offer(new EnumMap<>(Map.of(
                Listing.UNIVERSE,
                "Universe",
                Listing.PRICES,
                "Prices",
                Listing.ACTIONS,
                "Actions",
                Listing.PROBLEMS,
                "Problems " + Figures.count(problems))));
        if (problems > 0) {
            listing.preset(Listing.PROBLEMS);
        }
        chooseDate(snapshot().market().date(snapshot().asOf()));
    }

    private int day() {
        return snapshot().market().calendar().onOrBefore(date.get().orElseThrow());
    }

    private void list() {
        Market market = snapshot().market();
        List<Problem> problems = snapshot().problems();
        int day = day();
        String when = Figures.longDate(market.date(day));
        int size = market.securities().size();
        fixes.offer(Optional.empty());
        switch (listing.chosen().get()) {
            case UNIVERSE -> show("The universe on " + when, size, () -> DataGrids.universe(market, day));
            case PRICES -> show("Prices at the close of " + when, size, () -> DataGrids.prices(market, day));
            case ACTIONS ->
                show("Corporate actions up to " + when, Integer.MAX_VALUE, () -> DataGrids.actions(market, day));
            case PROBLEMS ->
                show(
                        problems.isEmpty() ? "Problems in the data" : "Problems: choose one to see its fix",
                        size,
                        () -> DataGrids.problems(problems, market, day));
        }
    }

    private void show(String heading, int rows, Supplier<Grid> grid) {
        setTitle(heading);
        table().show(rows, grid);
    }
}
