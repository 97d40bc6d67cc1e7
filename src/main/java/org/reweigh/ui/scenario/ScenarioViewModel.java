package org.reweigh.ui.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.chart.LimitAdjuster;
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
    private final LimitAdjuster adjuster;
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
        adjuster = new LimitDragViewModel(this, session, executors);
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

    public LimitAdjuster adjuster() {
        return adjuster;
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

    /** A change as the strip words it: a cap is a percentage, as on its chart. */
    static String describe(ScenarioChange change) {
        if (!(change instanceof ScenarioChange.RuleSetting rule)) {
            return change.describe();
        }
        boolean weight =
                rule.setting().startsWith("weighting.caps") && !rule.setting().endsWith("largest_kept");
        return ScenarioChange.RuleSetting.label(rule.setting()).replaceFirst(": (first|second)$", ": $1 stage") + " = "
                + (weight
                        ? NumberFormats.withoutTrailingZeros(rule.value() * 100, 6) + "%"
                        : NumberFormats.withoutTrailingZeros(rule.value(), 8))
                + " from " + rule.date();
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

    /** Opens the form on the selected security's close. */
    public void askForPrice() {
        form.askFor(ScenarioChangeViewModel.Kind.CLOSE, "");
        edit();
    }

    void askForRule(String setting) {
        form.askFor(ScenarioChangeViewModel.Kind.RULE, setting);
        edit();
    }

    /** Includes or excludes a security at the review on show. */
    public void tryDecision(String symbol, ScenarioChange.DecisionOverride.Kind kind) {
        tryChange(
                "change of scenario",
                new Object(),
                review -> new ScenarioChange.DecisionOverride(
                        symbol, review.scheduled().name(), kind));
    }

    /** Changes the index on show without the form, in a new scenario unless one is open. Returns whether it could try. */
    boolean tryChange(String edit, Object gesture, Function<Review, ScenarioChange> change) {
        Optional<WorkspaceSnapshot> shown =
                session.snapshot().get().filter(open -> open.review().isPresent() && open.scenarioCanChangeRules());
        shown.ifPresent(open -> {
            if (current().isEmpty()) {
                editing.set(false);
            }
            propose(
                    edit,
                    gesture,
                    current()
                            .orElseGet(() -> blank(open))
                            .with(change.apply(open.review().orElseThrow())));
        });
        return shown.isPresent();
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

    /** Whether the workspace may be closed. It asks if that would lose changes, and Save opens the form for a name. */
    public boolean mayClose() {
        if (!isUnsaved()) {
            return true;
        }
        UserDialogs.UnsavedChoice choice = dialogs.askToSave("The scenario has changes that aren't saved.");
        if (choice == UserDialogs.UnsavedChoice.SAVE) {
            askForName();
        }
        return choice == UserDialogs.UnsavedChoice.DISCARD;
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
            editing.set(true);
            propose("new scenario", blank(shown));
        });
    }

    private Scenario blank(WorkspaceSnapshot shown) {
        String review = shown.review()
                .map(Review::scheduled)
                .filter(dates -> dates.kind() != ReviewDates.Kind.NEXT_OPEN)
                .map(ReviewDates::name)
                .orElse("");
        saved.remove(UNNAMED);
        return new Scenario(UNNAMED, shown.index().id(), review, "", List.of());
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

    private void propose(String edit, Scenario scenario) {
        propose(edit, new Object(), scenario);
    }

    /** If a change gives no result, the strip says why and the pages keep the scenario without it. */
    private void propose(String edit, Object gesture, Scenario scenario) {
        session.snapshot()
                .get()
                .ifPresent(shown ->
                        session.propose(edit, gesture, shown.request().withScenario(scenario), errors -> {
                            String why = errors.stream()
                                    .limit(2)
                                    .map(Problem::message)
                                    .collect(Collectors.joining(" "));
                            if (current().isEmpty() && mistake.get().isEmpty()) {
                                dialogs.notifyUser(why); // there is no strip yet
                            }
                            mistake.set(adjuster.dragging().get() || current().isPresent() ? why : "");
                        }));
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
