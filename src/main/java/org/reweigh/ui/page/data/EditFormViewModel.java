package org.reweigh.ui.page.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.desktop.CurrentUser;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;

/** The form below the Data page's table. It tries what has been entered, shows the effect, and only then lets it be saved. */
public final class EditFormViewModel {
    /** The texts and the fields of the open form. */
    public record Shown(String title, String note, String action, List<EditField> fields) {}

    private static final int CHANGES_SHOWN = 2;

    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final ChangeSaver saver;
    private final LatestTaskRunner trial;
    private final EvidenceViewModel evidence;
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<EditForm.Values> values = new SimpleObjectProperty<>(EditForm.Values.of());
    private final ObjectProperty<Optional<PlannedChange>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty by = new SimpleStringProperty(CurrentUser.name());
    private final StringProperty error = new SimpleStringProperty("");
    private final IntegerProperty openings = new SimpleIntegerProperty();
    private @Nullable EditForm form;

    EditFormViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        saver = new ChangeSaver(session, executors, dialogs);
        trial = executors.newRunner();
        evidence = new EvidenceViewModel(executors);
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown;
    }

    /** Goes up whenever the user asks for a form, which then takes the focus. */
    public ReadOnlyIntegerProperty openings() {
        return openings;
    }

    public EvidenceViewModel evidence() {
        return evidence;
    }

    public ObservableValue<String> value(String key) {
        return values.map(entered -> entered.get(key));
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

    /** What saving would do; empty until that has been tried. */
    public ObservableValue<String> effect() {
        return Bindings.createStringBinding(
                () -> trial.activity().get().isPresent()
                        ? "Working out the effect…"
                        : plan.get().map(this::describe).orElse(""),
                plan,
                trial.activity());
    }

    private String describe(PlannedChange change) {
        List<String> effect = change.effect().stream()
                .map(sentence -> session.snapshot()
                        .get()
                        .map(open -> open.messages().reword(sentence))
                        .orElse(sentence))
                .toList();
        int more = change.changes().size() - CHANGES_SHOWN;
        return change.changes().stream()
                        .limit(CHANGES_SHOWN)
                        .map(UniverseColumnType::withLabels)
                        .collect(Collectors.joining(" "))
                + (more > 0 ? " And " + NumberFormats.count(more) + " more.\n" : "\n")
                + (effect.isEmpty() ? "No weight or level moves." : String.join(" ", effect));
    }

    public BooleanBinding cannotSave() {
        return Bindings.createBooleanBinding(
                () -> plan.get().isEmpty() || saver.busy().get(), plan, saver.busy());
    }

    void open(EditForm opened, EditForm.Values start, boolean focus) {
        form = opened;
        reason.set("");
        show(start);
        tryOut();
        if (focus) {
            openings.set(openings.get() + 1);
        }
    }

    public void close() {
        form = null;
        trial.cancel();
        plan.set(Optional.empty());
        shown.set(Optional.empty());
        evidence.clear();
    }

    /** Call {@link #tryOut} once the user pauses. */
    public void enter(String key, String value) {
        if (form != null && !value.equals(values.get().get(key))) {
            show(form.changed(key, values.get().with(key, value)));
        }
    }

    private void show(EditForm.Values entered) {
        EditForm open = requireNonNull(form);
        trial.cancel();
        plan.set(Optional.empty());
        error.set("");
        values.set(entered);
        Optional<Shown> now =
                Optional.of(new Shown(open.title(), open.note(entered), open.action(), open.fields(entered)));
        if (!now.equals(shown.get())) {
            shown.set(now);
        }
    }

    public void tryOut() {
        EditForm open = form;
        EditForm.Values entered = values.get();
        if (open != null && plan.get().isEmpty() && trial.activity().get().isEmpty()) {
            evidence.show(session.snapshot().get().orElseThrow().market().calendar(), () -> open.evidence(entered));
            trial.run(
                    "",
                    progress -> open.plan(entered, progress),
                    plan::set,
                    failure -> error.set(ErrorReport.of("", failure).errors().stream()
                            .map(Problem::message)
                            .collect(Collectors.joining(" "))));
        }
    }

    /** If the effect isn't shown yet, it only works that out. */
    public void save() {
        PlannedChange change = plan.get().orElse(null);
        String why = reason.get();
        String who = by.get();
        if (change == null) {
            tryOut();
        } else if (why.isBlank() || who.isBlank()) {
            error.set(
                    why.isBlank()
                            ? "Give a reason: it goes into the record."
                            : "Give your name: it goes into the record.");
        } else if (!saver.busy().get()) {
            saver.askAndSave(
                    progress -> change.consequences(),
                    shown.get().orElseThrow().action().replaceFirst(",.*", ""),
                    progress -> change.confirm(why, who),
                    id -> {
                        close();
                        dialogs.notifyUser("Saved: "
                                + EnglishText.uncapitalized(UniverseColumnType.withLabels(
                                        change.changes().get(0))));
                        saver.offerUndo(id, who);
                    },
                    error::set);
        }
    }
}
