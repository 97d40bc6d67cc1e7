package org.reweigh.ui.page.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.data.CellValues;
import org.reweigh.app.data.DataFix;
import org.reweigh.app.data.DataFixer;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Offers and applies fixes for the selected problem, and for missing columns. */
public final class DataFixViewModel {
    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final ChangeSaver saver;
    private final TableViewModel evidence;
    private final ObjectProperty<Optional<DataFix>> fix = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty value = new SimpleStringProperty("");
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty by = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");

    DataFixViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        this.saver = new ChangeSaver(session, executors, dialogs);
        this.evidence = new TableViewModel(executors);
    }

    public ReadOnlyObjectProperty<Optional<DataFix>> fix() {
        return fix;
    }

    public TableViewModel evidence() {
        return evidence;
    }

    /** The close or the ratio that the fix suggests, for the user to confirm or change. */
    public StringProperty value() {
        return value;
    }

    public StringProperty reason() {
        return reason;
    }

    public StringProperty by() {
        return by;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    public ObservableValue<Optional<DataFix.Addition>> addition() {
        return fix.map(offered -> offered.flatMap(DataFix::addition));
    }

    /** The missing columns that keep the index from being calculated. */
    public ObservableValue<List<MissingColumn>> missingColumns() {
        return session.snapshot()
                .map(shown -> shown.stream()
                        .flatMap(open -> new DataFixer(open.workbench()).missingColumns(open.index()).stream())
                        .filter(MissingColumn::blocks)
                        .toList());
    }

    void offer(Optional<Problem> problem) {
        Optional<DataFix> offered =
                session.snapshot().get().flatMap(shown -> problem.flatMap(new DataFixer(shown.workbench())::fixFor));
        Optional<DataFix.Addition> addition = offered.flatMap(DataFix::addition);
        value.set(addition.map(row -> CellValues.format(row.value())).orElse(""));
        reason.set(addition.map(row -> row.cells().getOrDefault("reason", "").toString())
                .orElse(""));
        error.set("");
        evidence.show(
                0,
                () -> offered.map(DataFix::evidence).map(DataFixViewModel::grid).orElse(TableContent.EMPTY));
        fix.set(offered);
    }

    private static TableContent grid(DataFix.Evidence evidence) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> cells : evidence.rows()) {
            rows.add(Stream.concat(Stream.of(rows.size() == evidence.marked() ? "▶" : ""), cells.stream())
                    .toList());
        }
        return TableContent.ofText(
                Stream.concat(Stream.of(" "), evidence.columns().stream()).toList(),
                rows,
                "There is nothing more to show.");
    }

    /** Describes the row that a fix adds, except for the cells that its form asks for. */
    static String describe(DataFix.Addition addition) {
        List<String> cells = addition.cells().entrySet().stream()
                .filter(cell -> !List.of(addition.editable(), "reason", "by").contains(cell.getKey())
                        && !cell.getValue().equals(""))
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .toList();
        return "This adds a row to the " + addition.table() + " table, with " + EnglishText.and(cells)
                + ". Your own rows stay as they are.";
    }

    /** Adds the fix's row to the workspace, and reloads it. */
    public void apply() {
        DataFix.Addition offered = addition().getValue().orElseThrow();
        String typed = value.get();
        String why = reason.get().strip();
        String who = by.get().strip();
        DataFixer fixer = new DataFixer(session.snapshot().get().orElseThrow().workbench());
        Supplier<DataFix.Addition> row =
                () -> (offered.editable().isEmpty() ? offered : offered.withValue(number(typed))).signed(why, who);
        change(
                progress -> fixer.consequences(row.get(), progress),
                "Add the row",
                () -> "Added a row to " + fixer.apply(row.get()) + ".");
    }

    public void waive(MissingColumn missing) {
        WorkspaceSnapshot shown = session.snapshot().get().orElseThrow();
        change(
                progress -> List.of("Every security will pass the screen \"" + missing.screenLabel()
                        + "\", and every output will say so."),
                "Waive it",
                () -> {
                    new DataFixer(shown.workbench()).waive(shown.index(), missing.screen());
                    return "Waived " + missing.screen() + " in workspace.json.";
                });
    }

    private static double number(String typed) {
        if (!typed.strip().matches("\\d+(\\.\\d+)?")) {
            throw new InvalidRequestException("Write a number such as 12.5, with a decimal point and no grouping.");
        }
        return Double.parseDouble(typed);
    }

    /** A second click while it saves is ignored, or the row would be added twice. */
    private void change(Function<ProgressListener, List<String>> consequences, String action, Supplier<String> edit) {
        if (!saver.busy().get()) {
            saver.askAndSave(
                    consequences,
                    action,
                    progress -> edit.get(),
                    done -> {
                        dialogs.notifyUser(done);
                        offer(Optional.empty());
                    },
                    error::set);
        }
    }
}
