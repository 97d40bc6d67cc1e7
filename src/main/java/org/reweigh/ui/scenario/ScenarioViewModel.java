package org.reweigh.ui.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.scenario.SavedScenarios;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Starts, edits, saves and leaves scenarios. Each edit is a choice of the session, so that it can be undone. */
public final class ScenarioViewModel {
    private static final String UNNAMED = "Unsaved";
    private static final DropDownChoices.Item REAL = new DropDownChoices.Item("/real", "No scenario");
    private static final DropDownChoices.Item NEW = new DropDownChoices.Item("/new", "New scenario");

    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final LatestTaskRunner files;
    private final ScenarioChangeViewModel form;
    private final BooleanProperty editing = new SimpleBooleanProperty();
    private final BooleanProperty naming = new SimpleBooleanProperty();
    private final StringProperty name = new SimpleStringProperty("");
    private final StringProperty note = new SimpleStringProperty("");
    private final StringProperty mistake = new SimpleStringProperty("");

    /** The scenarios as their files have them, by name. */
    private final ObservableMap<String, Scenario> saved = FXCollections.observableHashMap();

    public ScenarioViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        files = executors.newRunner();
        form = new ScenarioChangeViewModel(session);
        session.snapshot().addListener((property, before, now) -> {
            mistake.set("");
            if (current().isEmpty()) {
                naming.set(false);
            }
        });
    }

    public ScenarioChangeViewModel form() {
        return form;
    }

    public ObservableValue<Boolean> active() {
        return session.snapshot().map(shown -> current().isPresent());
    }

    public BooleanProperty editing() {
        return editing;
    }

    /** Whether the name and note are being asked for. */
    public BooleanProperty naming() {
        return naming;
    }

    public StringProperty name() {
        return name;
    }

    public StringProperty note() {
        return note;
    }

    public ReadOnlyStringProperty mistake() {
        return mistake;
    }

    /** None, the saved ones, and a new one. */
    public ObservableValue<DropDownChoices> choices() {
        return session.snapshot().map(shown -> {
            Optional<DropDownChoices.Item> now =
                    current().map(scenario -> new DropDownChoices.Item(scenario.name(), scenario.name()));
            Stream<DropDownChoices.Item> named = shown.stream()
                    .flatMap(open -> open.scenarios().stream())
                    .map(each -> new DropDownChoices.Item(each, each));
            return new DropDownChoices(
                    Stream.of(Stream.of(REAL), named, now.stream(), Stream.of(NEW))
                            .flatMap(items -> items)
                            .distinct()
                            .toList(),
                    now.or(() -> Optional.of(REAL)));
        });
    }

    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> current()
                        .map(scenario -> scenario.name()
                                + (saved.containsKey(scenario.name()) && isUnsaved() ? " (edited)" : ""))
                        .orElse(""),
                session.snapshot(),
                saved);
    }

    public ObservableValue<String> effect() {
        return session.snapshot()
                .map(shown -> current()
                                .filter(scenario -> scenario.changes().isEmpty())
                                .isPresent()
                        ? "Nothing is changed yet. Whatever you change here stays out of the data files."
                        : shown.map(WorkspaceSnapshot::effect).orElse(""));
    }

    public ObservableValue<List<ScenarioChange>> changes() {
        return session.snapshot().map(shown -> current().map(Scenario::changes).orElse(List.of()));
    }

    public void choose(DropDownChoices.Item item) {
        if (item.equals(REAL)) {
            leave();
        } else if (item.equals(NEW)) {
            start();
        } else {
            open(item.id());
        }
    }

    /** Opens the form, on a new scenario unless one is open. */
    public void edit() {
        if (current().isEmpty()) {
            start();
        }
        editing.set(true);
    }

    public void apply() {
        current().ifPresent(scenario -> {
            try {
                ScenarioChange change = form.change();
                propose("change of scenario", scenario.with(change));
            } catch (InvalidRequestException wrong) {
                mistake.set(wrong.getMessage());
            }
        });
    }

    public void remove(ScenarioChange change) {
        current().ifPresent(scenario -> propose("removal from the scenario", scenario.without(change)));
    }

    public void leave() {
        boolean unsaved = isUnsaved();
        session.snapshot()
                .get()
                .ifPresent(shown ->
                        session.choose("leaving the scenario", shown.request().withScenario(null)));
        if (unsaved) {
            dialogs.notifyUser("The scenario wasn't saved. Undo brings it back.");
        }
    }

    /** Whether the workspace may be closed: it asks if that would lose changes. */
    public boolean mayClose() {
        return !isUnsaved()
                || dialogs.confirm("The scenario has changes that aren't saved. Close without them?", "Close");
    }

    public void askForName() {
        current().ifPresent(scenario -> {
            name.set(saved.containsKey(scenario.name()) ? scenario.name() : "");
            note.set(scenario.note());
            naming.set(true);
        });
    }

    public void save() {
        Optional<String> fault = SavedScenarios.nameError(name.get().strip());
        mistake.set(fault.orElse(""));
        if (fault.isPresent() || current().isEmpty()) {
            return;
        }
        WorkspaceSnapshot shown = session.snapshot().get().orElseThrow();
        Scenario scenario = current().orElseThrow();
        SavedScenarios store = shown.workbench().scenarios();
        Optional<String> other = store.existingName(name.get().strip())
                .filter(taken -> !taken.equals(scenario.name()) || !saved.containsKey(taken));
        if (other.isEmpty()
                || dialogs.confirm("There is a scenario \"" + other.get() + "\" already. Replace it?", "Replace")) {
            Scenario named = scenario.named(name.get().strip(), note.get().strip());
            files.run(
                    "Saving the scenario",
                    progress -> store.save(named),
                    written -> {
                        saved.put(written.name(), written);
                        naming.set(false);
                        dialogs.notifyUser("Saved " + store.fileOf(written.name()) + ".");
                        session.reload(shown.request().withScenario(written));
                    },
                    failure -> session.report(ErrorReport.of("The scenario can't be saved.", failure)));
        }
    }

    private void start() {
        session.snapshot().get().ifPresent(shown -> {
            String review = shown.review()
                    .map(Review::scheduled)
                    .filter(dates -> dates.kind() != ReviewDates.Kind.NEXT_OPEN)
                    .map(ReviewDates::name)
                    .orElse("");
            saved.remove(UNNAMED);
            editing.set(true);
            propose("new scenario", new Scenario(UNNAMED, shown.index().id(), review, "", List.of()));
        });
    }

    private void open(String wanted) {
        session.snapshot()
                .get()
                .ifPresent(shown -> files.run(
                        "Opening the scenario",
                        progress -> shown.workbench().scenarios().read(wanted),
                        scenario -> {
                            saved.put(scenario.name(), scenario);
                            editing.set(false);
                            boolean onShow = shown.index().id().equalsIgnoreCase(scenario.index())
                                    && (scenario.review().isEmpty()
                                            || shown.review()
                                                    .filter(review -> review.scheduled()
                                                            .name()
                                                            .equals(scenario.review()))
                                                    .isPresent());
                            ReviewRequest request = onShow
                                    ? shown.request()
                                    : new ReviewRequest(
                                            scenario.index(),
                                            scenario.review().isEmpty() ? null : scenario.review(),
                                            null);
                            session.choose("opening the scenario", request.withScenario(scenario));
                        },
                        failure -> session.report(ErrorReport.of("The scenario can't be opened.", failure))));
    }

    /** If a change gives no result, the form shows the error and the pages keep the scenario without it. */
    private void propose(String edit, Scenario scenario) {
        session.snapshot()
                .get()
                .ifPresent(shown -> session.propose(
                        edit,
                        shown.request().withScenario(scenario),
                        errors -> mistake.set(
                                errors.stream().limit(2).map(Problem::message).collect(Collectors.joining(" ")))));
    }

    private Optional<Scenario> current() {
        return session.snapshot().get().flatMap(shown -> shown.workbench().scenario());
    }

    private boolean isUnsaved() {
        return current()
                .filter(scenario -> !scenario.changes()
                        .equals(Optional.ofNullable(saved.get(scenario.name()))
                                .map(Scenario::changes)
                                .orElse(List.of())))
                .isPresent();
    }
}
