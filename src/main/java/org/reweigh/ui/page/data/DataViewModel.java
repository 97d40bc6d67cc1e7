package org.reweigh.ui.page.data;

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
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The workspace's data as at a date. */
public final class DataViewModel extends PageViewModel {
    /** What the table lists. */
    public enum TableChoice {
        UNIVERSE,
        PRICES,
        ACTIONS,
        PROBLEMS
    }

    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.UNIVERSE, this::list);
    private final ObjectProperty<Optional<LocalDate>> date = pageProperty(Optional.empty());

    private final DataFixViewModel fixes;

    public DataViewModel(TaskExecutors executors, WorkspaceSession session, UserDialogs dialogs) {
        super(executors);
        fixes = new DataFixViewModel(session, executors, dialogs);
        table().onPick(row -> {
            if (tableChoice.chosen().get() == TableChoice.PROBLEMS
                    && row.index() < snapshot().problems().size()) {
                fixes.offer(Optional.of(snapshot().problems().get(row.index())));
            }
        });
    }

    public DataFixViewModel fixes() {
        return fixes;
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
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
    public boolean canShow(WorkspaceSnapshot shown) {
        return true;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.problems().isEmpty()
                ? "✓"
                : NumberFormats.count(shown.problems().size(), "problem", "problems");
    }

    @Override
    protected void fill() {
        int problems = snapshot().problems().size();
        tableChoice.offer(new EnumMap<>(Map.of(
                TableChoice.UNIVERSE,
                "Universe",
                TableChoice.PRICES,
                "Prices",
                TableChoice.ACTIONS,
                "Actions",
                TableChoice.PROBLEMS,
                "Problems " + NumberFormats.count(problems))));
        if (problems > 0) {
            tableChoice.preset(TableChoice.PROBLEMS);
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
        String when = DateFormats.longDate(market.date(day));
        int size = market.securities().size();
        fixes.offer(Optional.empty());
        switch (tableChoice.chosen().get()) {
            case UNIVERSE -> show("The universe on " + when, size, () -> DataPageTables.universe(market, day));
            case PRICES -> show("Prices at the close of " + when, size, () -> DataPageTables.prices(market, day));
            case ACTIONS ->
                show("Corporate actions up to " + when, Integer.MAX_VALUE, () -> DataPageTables.actions(market, day));
            case PROBLEMS ->
                show(
                        problems.isEmpty() ? "Problems in the data" : "Problems: choose one to see its fix",
                        size,
                        () -> DataPageTables.problems(problems, market, day));
        }
    }

    private void show(String heading, int rows, Supplier<TableContent> grid) {
        setTitle(heading);
        table().show(rows, grid);
    }
}
