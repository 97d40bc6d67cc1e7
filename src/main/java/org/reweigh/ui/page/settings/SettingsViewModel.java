package org.reweigh.ui.page.settings;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Workbench;
import org.reweigh.app.data.CellValues;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.app.settings.SettingsChange;
import org.reweigh.app.settings.SettingsOnDisk;
import org.reweigh.app.settings.SettingsRequest;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/**
 * The Settings page. Each form proposes one change, which is tried and shown with its effect until it is saved or discarded.
 * The page has its own choice of index, since one that gives no result can't be shown elsewhere.
 */
public final class SettingsViewModel extends PageViewModel {
    /** A text field of the page. */
    public enum Input {
        NAME,
        NEW_ID,
        NEW_BASE_DATE,
        BASE_DATE,
        BASE_VALUE,
        TOTAL_RETURN,
        WITHHELD,
        EDITION_FROM,
        REFERENCE_DATE,
        EFFECTIVE_DATE,
        MEMBERS,
        QUORUM
    }

    private final WorkspaceSession session;
    private final TaskExecutors executors;
    private final UserDialogs dialogs;
    private final ChangeSaver saver;
    private final LatestTaskRunner reader;
    private final LatestTaskRunner trial;
    private final Map<Input, StringProperty> inputs = new EnumMap<>(Input.class);
    private final SingleChoiceViewModel<String> indexes = new SingleChoiceViewModel<>("", this::showIndex);
    private final ObjectProperty<Optional<IndexDefinition>> index = pageProperty(Optional.empty());
    private final ObjectProperty<SettingsOnDisk> onDisk =
            new SimpleObjectProperty<>(new SettingsOnDisk(List.of(), Map.of()));
    private final ObjectProperty<Optional<SettingsChange>> pending = pageProperty(Optional.empty());
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final BooleanProperty reviewWantsFocus = new SimpleBooleanProperty();

    /** What the fields last showed as saved, and the workspace and index that it was of. */
    private final Map<Input, String> savedTexts = new EnumMap<>(Input.class);

    private List<Object> savedFor = List.of();

    public SettingsViewModel(TaskExecutors executors, WorkspaceSession session, UserDialogs dialogs) {
        super(executors);
        this.session = session;
        this.executors = executors;
        this.dialogs = dialogs;
        saver = new ChangeSaver(session, executors, dialogs);
        reader = executors.newRunner();
        trial = executors.newRunner();
        for (Input each : Input.values()) {
            StringProperty text = new SimpleStringProperty("");
            text.addListener((value, before, now) -> withdraw());
            inputs.put(each, text);
        }
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return "";
    }

    @Override
    public boolean canShow(WorkspaceSnapshot shown) {
        return true;
    }

    @Override
    protected void fill() {
        read(() -> {});
    }

    /** Fills in the form for a special review of the index that the other pages show. Nothing is tried or saved yet. */
    public void suggestSpecialReview(LocalDate reference, LocalDate effective) {
        indexes.preset(snapshot().index().id());
        read(() -> {
            input(Input.REFERENCE_DATE).set(reference.toString());
            input(Input.EFFECTIVE_DATE).set(effective.toString());
            reviewWantsFocus.set(true);
        });
    }

    public BooleanProperty reviewWantsFocus() {
        return reviewWantsFocus;
    }

    private void read(Runnable then) {
        Workbench workbench = workbench();
        setTitle("Settings");
        if (workbench.indexes().stream()
                .noneMatch(each -> each.id().equals(indexes.chosen().get()))) {
            indexes.preset(snapshot().index().id());
        }
        indexes.offer(workbench.indexes().stream().map(IndexDefinition::id).toList(), id -> id);
        reader.run(
                "",
                progress -> SettingsOnDisk.read(workbench),
                read -> {
                    onDisk.set(read);
                    showIndex();
                    then.run();
                },
                this::refuse);
    }

    @Override
    protected void forget() {
        reader.cancel();
        withdraw();
    }

    private Workbench workbench() {
        return snapshot().workbench().real();
    }

    private void showIndex() {
        IndexDefinition shown = workbench().index(indexes.chosen().get());
        IndexDefinition.Base base = shown.base();
        List<String> members = shown.committee().members();
        withdraw();
        if (!savedFor.equals(List.of(workbench().folder(), shown.id()))) {
            savedFor = List.of(workbench().folder(), shown.id());
            savedTexts.clear();
        }
        Stream.of(Input.NEW_ID, Input.EDITION_FROM, Input.REFERENCE_DATE, Input.EFFECTIVE_DATE)
                .forEach(each -> input(each).set(""));
        show(Input.NAME, workbench().name());
        show(Input.NEW_BASE_DATE, base.date().toString());
        show(Input.BASE_DATE, base.date().toString());
        show(Input.BASE_VALUE, CellValues.format(base.priceReturn()));
        show(Input.TOTAL_RETURN, base.totalReturn() == base.priceReturn() ? "" : CellValues.format(base.totalReturn()));
        show(Input.WITHHELD, SettingsRequest.percent(shown.withholdingRate()));
        show(
                Input.MEMBERS,
                members.stream().anyMatch(name -> name.contains(","))
                        ? String.join("; ", members) + ";"
                        : String.join(", ", members));
        show(
                Input.QUORUM,
                members.isEmpty()
                        ? ""
                        : String.valueOf(onDisk.get().quorums().getOrDefault(shown.id(), members.size())));
        index.set(Optional.of(shown));
    }

    /** A field whose setting hasn't changed keeps what was typed, so that saving one form doesn't empty another. */
    private void show(Input field, String saved) {
        if (!saved.equals(savedTexts.put(field, saved))) {
            input(field).set(saved);
        }
    }

    public StringProperty input(Input field) {
        return requireNonNull(inputs.get(field));
    }

    public SingleChoiceViewModel<String> indexes() {
        return indexes;
    }

    /** The index whose settings are on show, as saved. */
    public ReadOnlyObjectProperty<Optional<IndexDefinition>> index() {
        return index;
    }

    public ObservableValue<List<RuleBookChoice>> ruleBooks() {
        return onDisk.map(SettingsOnDisk::ruleBooks);
    }

    /** The change that has been tried, and waits to be saved. */
    public ReadOnlyObjectProperty<Optional<SettingsChange>> pending() {
        return pending;
    }

    public ObservableValue<Boolean> busy() {
        return Bindings.createBooleanBinding(
                () -> trial.activity().get().isPresent() || saver.busy().get(), trial.activity(), saver.busy());
    }

    public StringProperty reason() {
        return reason;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    public void rename() {
        propose(shown -> SettingsRequest.rename(text(Input.NAME)));
    }

    public void addIndex(RuleBookChoice book) {
        propose(shown ->
                SettingsRequest.addIndex(workbench().indexes(), text(Input.NEW_ID), book, text(Input.NEW_BASE_DATE)));
    }

    public void removeIndex() {
        propose(shown -> SettingsRequest.removeIndex(workbench().indexes(), shown.id()));
    }

    public void changeBase() {
        propose(shown -> SettingsRequest.base(
                shown, text(Input.BASE_DATE), text(Input.BASE_VALUE), text(Input.TOTAL_RETURN), text(Input.WITHHELD)));
    }

    public void toggleWaiver(Screen screen) {
        propose(shown -> SettingsRequest.waiver(shown, screen, !shown.waives(screen)));
    }

    public void addEdition(RuleBookChoice book) {
        propose(shown -> SettingsRequest.edition(shown, book, text(Input.EDITION_FROM)));
    }

    public void removeEdition(LocalDate from) {
        propose(shown -> SettingsRequest.removeEdition(shown, from));
    }

    public void addSpecialReview() {
        propose(shown -> SettingsRequest.specialReview(shown, text(Input.REFERENCE_DATE), text(Input.EFFECTIVE_DATE)));
    }

    public void removeSpecialReview(LocalDate effective) {
        propose(shown -> SettingsRequest.removeSpecialReview(shown, effective));
    }

    public void changeCommittee() {
        propose(shown -> SettingsRequest.committee(shown, text(Input.MEMBERS), text(Input.QUORUM)));
    }

    private String text(Input field) {
        return input(field).get();
    }

    private void propose(Function<IndexDefinition, SettingsRequest> form) {
        withdraw();
        try {
            Path folder = workbench().folder();
            index.get()
                    .map(form)
                    .ifPresent(request -> trial.run(
                            "Trying the change",
                            progress -> SettingsChange.tryOut(folder, request, progress),
                            tried -> pending.set(Optional.of(tried)),
                            this::refuse));
        } catch (InvalidRequestException mistake) {
            refuse(mistake);
        }
    }

    private void refuse(Throwable failure) {
        error.set(ErrorReport.of("", failure).text().strip());
    }

    private void withdraw() {
        trial.cancel();
        pending.set(Optional.empty());
        error.set("");
    }

    /** Drops the pending change, and shows the saved settings again. */
    public void discard() {
        reason.set("");
        savedTexts.clear();
        showIndex();
    }

    public void save() {
        SettingsChange change = pending.get().orElse(null);
        if (change != null && !saver.busy().get() && dialogs.confirmConsequences(change.consequences(), "Save")) {
            write(change, reason.get(), () -> offerUndo(change), error::set);
        }
    }

    private void write(SettingsChange change, String why, Runnable saved, Consumer<String> refused) {
        saver.save(
                progress -> {
                    change.save(why);
                    return change.description();
                },
                description -> {
                    withdraw();
                    reason.set("");
                    saved.run();
                    dialogs.notifyUser("Saved: " + EnglishText.uncapitalized(description) + ".");
                },
                refused);
    }

    private void offerUndo(SettingsChange change) {
        session.addUndoableEdit("change of settings", () -> undo(change));
    }

    /** It may run while another page is on show, so a refusal goes to the banner. */
    private void undo(SettingsChange change) {
        Consumer<String> refused = why -> session.report(
                ErrorReport.of("The change of settings can't be undone.", new InvalidRequestException(why)));
        executors
                .newRunner()
                .run(
                        "",
                        change::reversed,
                        back -> {
                            if (dialogs.confirmConsequences(back.consequences(), "Undo")) {
                                write(back, "", () -> reopenIf(back.losesResult()), refused);
                            } else {
                                offerUndo(change);
                                session.reload();
                            }
                        },
                        failure -> refused.accept(
                                ErrorReport.of("", failure).text().strip()));
    }

    /** A reload keeps the last result on show if there is no new one, so the workspace is opened afresh after it has started. */
    private void reopenIf(boolean needed) {
        session.snapshot()
                .get()
                .filter(shown -> needed)
                .ifPresent(shown -> executors
                        .ui()
                        .execute(() -> session.open(shown.workbench().folder())));
    }
}
