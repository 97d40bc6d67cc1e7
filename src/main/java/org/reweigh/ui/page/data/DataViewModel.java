package org.reweigh.ui.page.data;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.app.importing.PastImport;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.ProblemLists;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The workspace's data on one day, its problems, imports and edits, and the forms that change them. */
public final class DataViewModel extends PageViewModel {
    /** What the table lists. */
    public enum TableChoice {
        UNIVERSE,
        PRICES,
        ACTIONS,
        PROBLEMS,
        IMPORTS,
        EDITS
    }

    /** Which problems are listed. */
    public enum Scope {
        TOUCHING,
        OTHERS,
        CHECKED
    }

    private final WorkspaceSession session;
    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.UNIVERSE, this::list);
    private final SingleChoiceViewModel<Scope> scope = new SingleChoiceViewModel<>(Scope.TOUCHING, this::list);
    private final SingleChoiceViewModel<Boolean> coming = new SingleChoiceViewModel<>(false, this::list);
    private final ObjectProperty<Optional<LocalDate>> date = pageProperty(Optional.empty());
    private final ObjectProperty<String> check = pageProperty("");
    private final EditFormViewModel form;
    private final MissingColumnsViewModel missing;

    /** Opens the form of a row in the table on show. */
    private IntConsumer openRow = row -> {};

    /** The workspace last shown, and the place of the problem last opened there. Both outlast a reload. */
    private Path folder = Path.of("");

    private int place;

    public DataViewModel(TaskExecutors executors, WorkspaceSession session, UserDialogs dialogs) {
        super(executors);
        this.session = session;
        form = new EditFormViewModel(session, executors, dialogs);
        missing = new MissingColumnsViewModel(session, executors, dialogs);
        coming.offer(List.of(false, true), later -> later ? "Coming" : "Past");
        table().onPick(row -> openRow.accept(row.index()));
    }

    public EditFormViewModel form() {
        return form;
    }

    public MissingColumnsViewModel missing() {
        return missing;
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    public SingleChoiceViewModel<Scope> scope() {
        return scope;
    }

    /** Whether the actions listed are those after the day. */
    public SingleChoiceViewModel<Boolean> coming() {
        return coming;
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    /** The check of the problem whose form is open; otherwise empty. */
    public ReadOnlyObjectProperty<String> check() {
        return check;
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
        if (tableChoice.chosen().get().compareTo(TableChoice.PROBLEMS) < 0) {
            chooseDate(snapshot().market().date(day() + by));
        }
    }

    @Override
    public boolean canShow(WorkspaceSnapshot shown) {
        return true;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        int count = shown.problemLists().touching().size();
        return count == 0 ? "✓" : NumberFormats.count(count) + " to check";
    }

    /** Lists just the problems that touch the review. */
    public void showTouching() {
        place = 0;
        scope.preset(Scope.TOUCHING);
        table().search("");
        tableChoice.choose(TableChoice.PROBLEMS);
    }

    /** Opens the form for a value of the selected security. A heading that is no column's means the usual one. */
    public void editValue(String heading) {
        List<String> columns = ValueForm.columns(snapshot());
        String column = tableChoice.chosen().get() == TableChoice.PRICES
                ? ValueForm.CLOSE
                : columns.stream()
                        .filter(each -> UniverseColumnType.label(each).equals(heading))
                        .findFirst()
                        .orElse(
                                columns.contains(UniverseColumnType.SHARES)
                                        ? UniverseColumnType.SHARES
                                        : ValueForm.CLOSE);
        ValueForm editing = new ValueForm(snapshot());
        open(
                editing,
                editing.changed(
                        "column",
                        ValueForm.start(selectedSymbol(), column, date.get().orElseThrow())),
                true);
    }

    public void addAction() {
        open(new ActionForm(snapshot()), ActionForm.start(selectedSymbol()), true);
    }

    /** With an empty name, it starts on a column that the rule book lacks, or else on a new one. */
    public void define(String column) {
        DefinitionForm defining = new DefinitionForm(snapshot());
        open(
                defining,
                defining.start(
                        !column.isEmpty()
                                ? column
                                : missing.columns().getValue().stream()
                                        .filter(MissingColumnsViewModel::isDefinable)
                                        .map(MissingColumn::column)
                                        .findFirst()
                                        .orElse("")),
                true);
    }

    private String selectedSymbol() {
        return session.selected().get().map(security -> security.symbol(day())).orElse("");
    }

    private void open(EditForm opened, EditForm.Values start, boolean focus) {
        check.set("");
        table().setOpened(-1);
        form.open(opened, start, focus);
    }

    private void open(RemovalForm removal) {
        open(removal, removal.start(), false);
    }

    @Override
    protected void forget() {
        form.close();
        table().setOpened(-1);
        openRow = row -> {};
    }

    @Override
    protected void fill() {
        WorkspaceSnapshot shown = snapshot();
        ProblemLists problems = shown.problemLists();
        Map<TableChoice, Integer> counts = Map.of(
                TableChoice.PROBLEMS, problems.touching().size(),
                TableChoice.IMPORTS, shown.messages().imports().size(),
                TableChoice.EDITS, shown.workbench().edits().size());
        tableChoice.offer(
                List.of(TableChoice.values()),
                choice -> (choice == TableChoice.EDITS ? "My edits" : EnglishText.label(choice))
                        + (counts.getOrDefault(choice, 0) == 0
                                ? ""
                                : " " + NumberFormats.count(counts.getOrDefault(choice, 0))));
        scope.offer(new EnumMap<>(Map.of(
                Scope.TOUCHING,
                        "Touch this review "
                                + NumberFormats.count(problems.touching().size()),
                Scope.OTHERS, "Others " + NumberFormats.count(problems.others().size()),
                Scope.CHECKED, "Checked " + NumberFormats.count(problems.marks()))));
        if (!folder.equals(shown.workbench().folder()) || !shown.errors().isEmpty()) {
            folder = shown.workbench().folder();
            place = 0;
            scope.preset(Scope.TOUCHING);
            tableChoice.preset(problems.touching().isEmpty() ? TableChoice.UNIVERSE : TableChoice.PROBLEMS);
        }
        chooseDate(shown.market().date(shown.asOf()));
    }

    private int day() {
        return snapshot().market().calendar().onOrBefore(date.get().orElseThrow());
    }

    private void list() {
        WorkspaceSnapshot shown = snapshot();
        Market market = shown.market();
        int day = day();
        String when = DateFormats.longDate(market.date(day));
        forget();
        switch (tableChoice.chosen().get()) {
            case UNIVERSE ->
                show("The universe on " + when, market.securities().size(), () -> DataPageTables.universe(market, day));
            case PRICES ->
                show("Closes of " + when, market.securities().size(), () -> DataPageTables.prices(market, day));
            case ACTIONS -> listActions(day, when);
            case PROBLEMS -> listProblems(shown.problemLists());
            case IMPORTS -> {
                List<PastImport> imports = latestFirst(shown.messages().imports());
                openRow = row -> open(RemovalForm.ofImport(shown, imports.get(row)));
                show("Imports: choose one to remove it", 0, () -> DataPageTables.imports(imports));
            }
            case EDITS ->
                listEdits(
                        "My edits: choose one to take it back",
                        shown.workbench().edits(),
                        "Nobody has edited the data.");
        }
    }

    private void listActions(int day, String when) {
        WorkspaceSnapshot shown = snapshot();
        boolean later = coming.chosen().get();
        AtomicReference<List<DataPageTables.ActionRow>> rows = new AtomicReference<>(List.of());
        openRow = row -> requireNonNull(rows.get()).stream()
                .skip(row)
                .findFirst()
                .ifPresent(chosen -> open(RemovalForm.ofAction(shown, chosen.security(), chosen.action())));
        show(
                "Actions " + (later ? "after " : "up to ") + when,
                Integer.MAX_VALUE,
                () -> DataPageTables.actions(
                        rows.updateAndGet(none -> DataPageTables.actionRows(shown.market(), day, later)),
                        day,
                        shown.messages()));
    }

    private void listEdits(String heading, List<RecordedEdit> oldestFirst, String whenEmpty) {
        List<RecordedEdit> edits = latestFirst(oldestFirst);
        openRow = row -> open(RemovalForm.ofEdit(snapshot(), edits.get(row)));
        show(heading, edits.size(), () -> DataPageTables.edits(edits, whenEmpty));
    }

    private void listProblems(ProblemLists lists) {
        if (scope.chosen().get() == Scope.CHECKED) {
            listEdits("Warnings marked as checked", lists.checked(), "No warning has been marked as checked.");
            return;
        }
        WorkspaceSnapshot shown = snapshot();
        boolean touching = scope.chosen().get() == Scope.TOUCHING;
        List<Problem> problems = touching ? lists.touching() : lists.others();
        openRow = row -> problems.stream().skip(row).findFirst().ifPresent(problem -> {
            place = row;
            ProblemForm mending = new ProblemForm(shown, problem, problems);
            open(mending, mending.start(), false);
            check.set(problem.check());
            table().setOpened(row);
        });
        if (missing.columns().getValue().isEmpty()) {
            openRow.accept(Math.max(0, Math.min(place, problems.size() - 1)));
        }
        show(
                touching
                        ? NumberFormats.count(problems.size(), "problem touches", "problems touch") + " this review"
                        : NumberFormats.count(problems.size(), "problem", "problems") + " elsewhere",
                problems.isEmpty() ? 0 : shown.market().securities().size(),
                () -> DataPageTables.problems(
                        problems,
                        shown,
                        touching
                                ? "Nothing that the checks can see touches this review."
                                : "There are none on other securities or later days."));
    }

    private static <T> List<T> latestFirst(List<T> oldestFirst) {
        List<T> reversed = new ArrayList<>(oldestFirst);
        Collections.reverse(reversed);
        return reversed;
    }

    private void show(String heading, int rows, Supplier<TableContent> grid) {
        setTitle(heading);
        table().show(rows, grid);
    }
}
