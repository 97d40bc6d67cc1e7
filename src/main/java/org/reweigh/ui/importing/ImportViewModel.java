package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.FileImporter;
import org.reweigh.app.importing.ImportChecklist;
import org.reweigh.app.importing.ImportDraft;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.ImportNeedRemedy;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.NewWorkspaceRequest;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** An import in two steps: say what the files hold, then check what they add. Only the confirmation writes. */
public final class ImportViewModel {
    /** Which of the chosen files an import takes, and how. */
    public enum Purpose {
        ADD,
        REPLACE,
        ADD_NEW_FILES
    }

    private record Found(ImportDraft draft, List<ImportEntry> entries, Path folder) {}

    private final WorkspaceSession session;
    private final TaskExecutors executors;
    private final UserDialogs dialogs;
    private final LatestTaskRunner runner;
    private final ImportRowsViewModel rows;
    private final NewWorkspaceViewModel newWorkspace;
    private final ImportEntriesViewModel entries = new ImportEntriesViewModel(this::checklist, this::readEntries);
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final BooleanProperty creating = new SimpleBooleanProperty();
    private final BooleanProperty replacing = new SimpleBooleanProperty();
    private final BooleanProperty clashes = new SimpleBooleanProperty();
    private final BooleanProperty saving = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<ImportPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty error = new SimpleStringProperty("");
    private Optional<WorkspaceSnapshot> target = Optional.empty();
    private Optional<ImportDraft> draft = Optional.empty();
    private boolean previewOnceRead;

    public ImportViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.executors = executors;
        this.dialogs = dialogs;
        runner = executors.newRunner();
        rows = new ImportRowsViewModel(executors);
        newWorkspace = new NewWorkspaceViewModel(dialogs, this::followNewWorkspace);
        entries.place().addListener((value, before, now) -> preview.get().ifPresent(this::showEntry));
    }

    public ObservableValue<Boolean> active() {
        return active;
    }

    /** Whether the import also makes the workspace. */
    public ObservableValue<Boolean> creating() {
        return creating;
    }

    public ObservableValue<Boolean> previewing() {
        return preview.map(Optional::isPresent);
    }

    public ObservableValue<Boolean> replacing() {
        return replacing;
    }

    /** Whether the error is a clash with the workspace's values, which {@link #replace} answers. */
    public ObservableValue<Boolean> clashes() {
        return clashes;
    }

    /** While the files are written, the import can't be changed or cancelled. */
    public ObservableValue<Boolean> saving() {
        return saving;
    }

    public ImportEntriesViewModel entries() {
        return entries;
    }

    public ImportRowsViewModel rows() {
        return rows;
    }

    public NewWorkspaceViewModel newWorkspace() {
        return newWorkspace;
    }

    /** The ids of the workspace's indexes; none for a new one. */
    public List<String> indexes() {
        return target.stream()
                .flatMap(open -> open.workbench().indexes().stream())
                .map(IndexDefinition::id)
                .toList();
    }

    public BooleanBinding cannotConfirm() {
        return Bindings.createBooleanBinding(
                () -> runner.activity().get().isPresent()
                        || preview.get()
                                .map(ready -> ready.plan().changesNothing())
                                .orElse(true),
                preview,
                runner.activity());
    }

    public ObservableValue<String> working() {
        return runner.activity()
                .map(work -> work.map(now -> now.task()
                                + (now.fraction() > 0 ? ", " + NumberFormats.percent(now.fraction(), 0) : "") + "…")
                        .orElse("Nothing is saved until you confirm."));
    }

    /** What the import does to each index. */
    public ObservableValue<String> effect() {
        return preview.map(ready -> ready.map(
                        made -> made.effect(newWorkspace.baseDateNote().get()))
                .orElse(""));
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    /** Starts an import of some files, folders and archives into an open workspace, or into a new one. */
    public void begin(Optional<WorkspaceSnapshot> into, List<Path> chosen, Purpose purpose) {
        if (chosen.isEmpty() || active.get()) {
            return;
        }
        target = into;
        creating.set(into.isEmpty());
        replacing.set(purpose == Purpose.REPLACE);
        previewOnceRead = purpose == Purpose.ADD_NEW_FILES;
        active.set(true);
        runner.run(
                "Looking for the files",
                progress -> find(into.map(open -> open.workbench().folder()), chosen, purpose, progress),
                found -> {
                    draft = Optional.of(found.draft());
                    if (found.entries().isEmpty()) {
                        cancel();
                        dialogs.notifyUser("Nothing is new in " + chosen.get(0) + ".");
                        return;
                    }
                    newWorkspace.reset(found.folder());
                    entries.passedOver().set(found.draft().passedOver().orElse(""));
                    entries.show(found.entries());
                    readEntries();
                },
                failure -> {
                    cancel();
                    session.report(ErrorReport.of("Nothing was imported.", failure));
                });
    }

    private static Found find(Optional<Path> workspace, List<Path> chosen, Purpose purpose, ProgressListener progress) {
        ImportDraft opened = new ImportDraft(workspace, chosen, progress);
        try {
            return new Found(
                    opened, opened.entries(purpose == Purpose.ADD_NEW_FILES, progress), opened.proposeFolder());
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    private ImportChecklist checklist(List<ImportEntry> all) {
        return new ImportChecklist(
                target.map(open -> open.workbench().real().index(open.index().id()))
                        .or(newWorkspace::index),
                target.map(open -> open.workbench().real().market()),
                all);
    }

    /** A remedy that is chosen in the second step leads back to the first. */
    public void apply(ImportNeedRemedy remedy) {
        if (preview.get().isPresent()) {
            back();
        }
        if (remedy.kind() == ImportNeedRemedy.Kind.TOGGLE_WAIVER) {
            newWorkspace.toggleWaiver(remedy.subject());
        } else {
            entries.apply(remedy);
        }
    }

    /** A plan that is still being made is for the earlier answers, so it is cancelled. */
    private void followNewWorkspace() {
        if (entries.all().get().stream().allMatch(ImportEntry::isRead)) {
            runner.cancel();
        }
        entries.show(entries.all().get());
    }

    private void readEntries() {
        ImportDraft files = draft.orElseThrow();
        List<ImportEntry> wanted = entries.all().get();
        run(
                "Looking at the files",
                progress -> wanted.stream()
                        .map(entry -> files.read(entry, progress))
                        .toList(),
                read -> {
                    entries.show(read);
                    newWorkspace.proposeBaseDate(entries.checklist());
                    if (previewOnceRead) {
                        preview();
                    }
                });
    }

    /** What Enter does: the next step. */
    public void submit() {
        if (preview.get().isEmpty()) {
            preview();
        } else if (!cannotConfirm().get()) {
            confirm();
        }
    }

    /** Goes on to the second step, or else shows the first entry that has an open question. */
    public void preview() {
        List<ImportEntry> all = entries.all().get();
        previewOnceRead = all.isEmpty() || !all.stream().allMatch(ImportEntry::isRead);
        if (previewOnceRead) {
            return;
        }
        try {
            entries.checkSettled();
            plan(
                    draft.orElseThrow(),
                    all,
                    creating.get() ? Optional.of(newWorkspace.request()) : Optional.empty(),
                    replacing.get());
        } catch (InvalidRequestException mistake) {
            error.set(String.valueOf(mistake.getMessage()));
        }
    }

    private void plan(ImportDraft files, List<ImportEntry> all, Optional<NewWorkspaceRequest> fresh, boolean replace) {
        run(
                "Reading the files",
                progress -> {
                    ImportPlan plan = files.plan(all, fresh, replace, progress);
                    return new ImportPreview(plan, fresh, files.messages(plan.parts()));
                },
                made -> {
                    preview.set(Optional.of(made));
                    if (entries.current().filter(ImportEntry::leftOut).isPresent()) {
                        entries.choose(
                                all.stream().map(ImportEntry::leftOut).toList().indexOf(false));
                    }
                    showEntry(made);
                });
    }

    /** Previews the files again, as winning over the workspace's values. */
    public void replace() {
        replacing.set(true);
        preview();
    }

    public void back() {
        runner.cancel();
        error.set("");
        clashes.set(false);
        preview.set(Optional.empty());
        rows.table().clear();
    }

    public void confirm() {
        ImportPreview ready = preview.get().orElseThrow();
        run(
                "Checking what it changes",
                progress -> ready.fresh().isPresent()
                        ? List.<String>of()
                        : ready.plan().consequences(progress),
                consequences -> {
                    if (dialogs.confirmConsequences(consequences, replacing.get() ? "Replace" : "Import")) {
                        save(ready, draft.orElseThrow(), entries.all().get());
                    }
                });
    }

    private void save(ImportPreview ready, ImportDraft files, List<ImportEntry> all) {
        Path folder = ready.fresh()
                .map(NewWorkspaceRequest::folder)
                .orElseGet(() -> target.orElseThrow().workbench().folder());
        saving.set(true);
        run(
                "Adding the files",
                progress -> {
                    files.confirm(ready.plan(), all, ready.fresh());
                    return ready.plan().parts().stream()
                            .mapToInt(part -> part.files().size())
                            .sum();
                },
                count -> {
                    dialogs.notifyUser("Imported " + NumberFormats.count(count, "file", "files") + "."
                            + (ready.plan().editId() > 0
                                    ? " The share counts are under My edits, on the Data page."
                                    : ""));
                    if (ready.fresh().isEmpty()) {
                        new ChangeSaver(session, executors, dialogs)
                                .offerUndo(ready.plan().editId(), "");
                    }
                    cancel();
                    session.openOrReload(folder);
                });
    }

    public void cancel() {
        back();
        saving.set(false);
        active.set(false);
        entries.show(List.of());

        draft.ifPresent(files -> executors.worker().execute(files::close));
        draft = Optional.empty();
        target = Optional.empty();
    }

    private <T> void run(String task, Function<ProgressListener, T> job, Consumer<T> done) {
        ImportDraft files = draft.orElseThrow();
        error.set("");
        clashes.set(false);
        runner.run(
                task,
                progress -> {
                    try {
                        return job.apply(progress);
                    } catch (ProblemException refusal) {
                        throw new ProblemException(
                                refusal.problems().get(0).check(),
                                FileLocation.NOWHERE,
                                files.messages(List.of()).errorsOf(refusal));
                    }
                },
                done,
                failure -> {
                    List<Problem> errors = ErrorReport.of("", failure).errors();
                    saving.set(false);
                    clashes.set(!creating.get() && errors.get(0).check().equals(FileImporter.CLASH));
                    error.set(errors.get(0).message());
                });
    }

    private void showEntry(ImportPreview ready) {
        entries.current().ifPresent(entry -> rows.show(ready.partsOf(entry), ready.messages()));
    }
}
