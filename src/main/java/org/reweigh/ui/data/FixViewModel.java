package org.reweigh.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Fix;
import org.reweigh.app.WrongCall;
import org.reweigh.core.rules.MissingColumn;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.PlainCells;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.GridViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** What can be done about the problem that is picked, and about the columns that the data lacks. */
public final class FixViewModel {
    private final Session session;
    private final Dialogs dialogs;
    private final Lane saving;
    private final GridViewModel evidence;
    private final ObjectProperty<Optional<Fix>> fix = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty value = new SimpleStringProperty("");
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty by = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");

    FixViewModel(Session session, Background background, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        this.saving = background.lane();
        this.evidence = new GridViewModel(background);
    }

    public ReadOnlyObjectProperty<Optional<Fix>> fix() {
        return fix;
    }

    public GridViewModel evidence() {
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

    public ObservableValue<Optional<Fix.Addition>> addition() {
        return fix.map(offered -> offered.flatMap(Fix::addition));
    }

    /** Those that keep the index from being calculated. */
    public ObservableValue<List<MissingColumn>> missingColumns() {
        return session.snapshot()
                .map(shown -> shown.stream()
                        .flatMap(open -> open.workbench().remedies().missingColumns(open.index()).stream())
                        .filter(MissingColumn::blocks)
                        .toList());
    }

    void offer(Optional<Problem> problem) {
        Optional<Fix> offered = session.snapshot()
                .get()
                .flatMap(shown -> problem.flatMap(shown.workbench().remedies()::fixFor));
        Optional<Fix.Addition> addition = offered.flatMap(Fix::addition);
        value.set(addition.map(row -> PlainCells.of(row.value())).orElse(""));
        reason.set(addition.map(row -> row.cells().getOrDefault("reason", "").toString())
                .orElse(""));
        error.set("");
        evidence.show(
                0, () -> offered.map(Fix::evidence).map(FixViewModel::grid).orElse(Grid.EMPTY));
        fix.set(offered);
    }

    private static Grid grid(Fix.Evidence evidence) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> cells : evidence.rows()) {
            rows.add(Stream.concat(Stream.of(rows.size() == evidence.marked() ? "▶" : ""), cells.stream())
                    .toList());
        }
        return Grid.ofText(
                Stream.concat(Stream.of(" "), evidence.columns().stream()).toList(),
                rows,
                "There is nothing more to show.");
    }

    /** What a fix adds, but for the cells that its form asks for. */
    static String describe(Fix.Addition addition) {
        List<String> cells = addition.cells().entrySet().stream()
                .filter(cell -> !List.of(addition.editable(), "reason", "by").contains(cell.getKey())
                        && !cell.getValue().equals(""))
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .toList();
        return "This adds a row to the " + addition.table() + " table, with " + Words.and(cells)
                + ". Your own rows stay as they are.";
    }

    /** Adds the fix's row to the workspace, and reloads it. */
    public void apply() {
        Fix.Addition offered = addition().getValue().orElseThrow();
        String typed = value.get();
        String why = reason.get().strip();
        String who = by.get().strip();
        change(shown -> {
            Fix.Addition row = offered.editable().isEmpty() ? offered : offered.withValue(number(typed));
            return "Added a row to " + shown.workbench().remedies().apply(row.signed(why, who)) + ".";
        });
    }

    public void waive(MissingColumn missing) {
        if (dialogs.confirm(
                "Every security will pass the screen \"" + missing.screenLabel() + "\", and every output will say so.",
                "Waive it")) {
            change(shown -> {
                shown.workbench().remedies().waive(shown.index(), missing.screen());
                return "Waived " + missing.screen() + " in workspace.json.";
            });
        }
    }

    private static double number(String typed) {
        if (!typed.strip().matches("\\d+(\\.\\d+)?")) {
            throw new WrongCall("Write a number such as 12.5, with a decimal point and no grouping.");
        }
        return Double.parseDouble(typed);
    }

    /** In the background, since a colleague may hold the workspace's lock. A second press meanwhile would add the row twice. */
    private void change(Function<Snapshot, String> edit) {
        if (saving.activity().get().isPresent()) {
            return;
        }
        Snapshot shown = session.snapshot().get().orElseThrow();
        saving.run(
                "Saving",
                progress -> edit.apply(shown),
                done -> {
                    dialogs.tell(done);
                    offer(Optional.empty());
                    session.reload();
                },
                failure -> {
                    if (failure instanceof WrongCall wrong) {
                        error.set(String.valueOf(wrong.getMessage()));
                    } else {
                        session.report(Trouble.of("Nothing was changed.", failure));
                    }
                });
    }
}
