package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.reweigh.app.importing.ChosenFiles;
import org.reweigh.app.importing.FileImporter;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;

/** An import in three steps: map, preview, confirm. Only the last writes. */
public final class ImportViewModel {
    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final LatestTaskRunner runner;
    private final TableViewModel table;
    private final ObjectProperty<List<ImportFileState>> files = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty place = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<ImportPlan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final SingleChoiceViewModel<Integer> output = new SingleChoiceViewModel<>(0, this::showOutput);
    private final StringProperty notes = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private Path workspace = Path.of("");
    private Optional<ChosenFiles> found = Optional.empty();

    public ImportViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        this.runner = executors.newRunner();
        this.table = new TableViewModel(executors);
    }

    public ObservableValue<Boolean> active() {
        return files.map(chosen -> !chosen.isEmpty());
    }

    public ObservableValue<Boolean> previewing() {
        return plan.map(Optional::isPresent);
    }

    public ReadOnlyObjectProperty<List<ImportFileState>> files() {
        return files;
    }

    /** The index of the file that the form or the preview shows. */
    public ReadOnlyIntegerProperty place() {
        return place;
    }

    public Optional<ImportFileState> current() {
        return files.get().stream().skip(place.get()).findFirst();
    }

    public BooleanBinding cannotPreview() {
        return Bindings.createBooleanBinding(
                () -> runner.activity().get().isPresent()
                        || !files.get().stream().allMatch(ImportFileState::isReady),
                files,
                runner.activity());
    }

    public BooleanBinding cannotConfirm() {
        return Bindings.createBooleanBinding(
                () -> runner.activity().get().isPresent()
                        || plan.get().map(ImportPlan::changesNothing).orElse(true),
                plan,
                runner.activity());
    }

    public ObservableValue<String> working() {
        return runner.activity()
                .map(work -> work.map(now -> now.task()
                                + (now.fraction() > 0 ? ", " + NumberFormats.percent(now.fraction(), 0) : "") + "…")
                        .orElse(""));
    }

    /** Which of a file's clean tables is previewed. */
    public SingleChoiceViewModel<Integer> output() {
        return output;
    }

    public TableViewModel table() {
        return table;
    }

    public ReadOnlyStringProperty notes() {
        return notes;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    /** Starts an import of some files, and of those in some folders and zip archives. */
    public void begin(Path into, List<Path> chosen) {
        workspace = into;
        place.set(0);
        files.set(statesOf(chosen));
        run("Looking for the files", progress -> ChosenFiles.among(chosen, progress), among -> {
            found.ifPresent(ChosenFiles::close);
            found = Optional.of(among);
            among.passedOver().ifPresent(dialogs::notifyUser);
            recognise(statesOf(among.files()));
        });
    }

    private static List<ImportFileState> statesOf(List<Path> paths) {
        return paths.stream()
                .map(path -> new ImportFileState(path, ImportAnswers.NONE, Map.of()))
                .toList();
    }

    public void choose(int file) {
        if (file >= 0 && file != place.get()) {
            place.set(file);
            plan.get().ifPresent(ready -> showPart());
        }
    }

    public void answer(ImportAnswers.Field field, String text) {
        current()
                .filter(file -> !file.answers().of(field).equals(text.strip()))
                .ifPresent(file ->
                        replace(new ImportFileState(file.path(), file.answers().with(field, text), file.mapping())));
    }

    /**
     * Maps one of the file's columns to one of ours, or drops it if {@code ours} is empty. It extends a saved mapping.
     */
    public void map(String theirs, String ours) {
        current().ifPresent(file -> {
            Map<String, String> mapping = new HashMap<>(
                    file.recognition().map(known -> known.options().mapping()).orElse(file.mapping()));
            mapping.put(theirs, ours);
            replace(new ImportFileState(file.path(), file.answers(), Map.copyOf(mapping)));
        });
    }

    /** Copies this file's answers, except its symbol, to every file. */
    public void answerAllAlike() {
        current()
                .ifPresent(model -> recognise(files.get().stream()
                        .map(file -> new ImportFileState(
                                file.path(),
                                model.answers()
                                        .with(
                                                ImportAnswers.Field.SYMBOL,
                                                file.answers().of(ImportAnswers.Field.SYMBOL)),
                                model.mapping()))
                        .toList()));
    }

    public void leaveOut() {
        List<ImportFileState> rest = new ArrayList<>(files.get());
        rest.remove(place.get());
        place.set(0);
        if (rest.isEmpty()) {
            cancel();
        } else {
            recognise(rest);
        }
    }

    public void preview() {
        Path into = workspace;
        List<RecognisedFile> ready = files.get().stream()
                .map(file -> file.recognition().orElseThrow())
                .toList();
        run("Reading the files", progress -> FileImporter.into(into, progress).preview(ready, progress), made -> {
            plan.set(Optional.of(made));
            showPart();
        });
    }

    public void back() {
        runner.cancel();
        error.set("");
        plan.set(Optional.empty());
        table.clear();
    }

    public void confirm() {
        ImportPlan planned = plan.get().orElseThrow();
        run("Checking what it changes", planned::consequences, consequences -> {
            if (dialogs.confirmConsequences(consequences, "Import")) {
                save(planned);
            }
        });
    }

    private void save(ImportPlan confirmed) {
        run(
                "Adding the files",
                progress -> {
                    confirmed.confirm();
                    return confirmed.parts().stream()
                            .mapToInt(part -> part.files().size())
                            .sum();
                },
                count -> {
                    dialogs.notifyUser("Imported " + NumberFormats.count(count, "file", "files") + ".");
                    close();
                    session.openOrReload(workspace);
                });
    }

    /** Closes the import. A workspace that was created for it is opened, even though it is empty. */
    public void cancel() {
        close();
        if (!session.isOpen(workspace)) {
            session.open(workspace);
        }
    }

    private void close() {
        back();
        files.set(List.of());
        found.ifPresent(ChosenFiles::close);
        found = Optional.empty();
    }

    private void replace(ImportFileState changed) {
        List<ImportFileState> all = new ArrayList<>(files.get());
        all.set(place.get(), changed);
        recognise(all);
    }

    private void recognise(List<ImportFileState> wanted) {
        Path into = workspace;
        back();
        files.set(List.copyOf(wanted));
        run(
                "Looking at the files",
                progress -> {
                    FileImporter imports = FileImporter.into(into, ProgressListener.NONE);
                    return wanted.stream().map(file -> file.recognised(imports)).toList();
                },
                files::set);
    }

    private <T> void run(String task, Function<ProgressListener, T> job, Consumer<T> done) {
        error.set("");
        runner.run(
                task,
                job,
                done,
                failure -> error.set(
                        ErrorReport.of("Nothing was imported.", failure).text().strip()));
    }

    private ImportPlan.Part part() {
        Path shown = current().orElseThrow().path();
        return plan.get().orElseThrow().parts().stream()
                .filter(part ->
                        part.files().stream().anyMatch(file -> file.file().equals(shown)))
                .findFirst()
                .orElseThrow();
    }

    private void showPart() {
        Map<Integer, String> names = new LinkedHashMap<>();
        part().outputs().forEach(each -> names.put(names.size(), EnglishText.capitalized(each.table())));
        output.offer(names.isEmpty() ? Map.of(0, "No rows") : names);
        showOutput();
    }

    private void showOutput() {
        Optional<ImportPlan.Output> shown =
                part().outputs().stream().skip(output.chosen().get()).findFirst();
        notes.set(Stream.of(
                        shown.stream()
                                .map(each -> each.isNew()
                                        ? "This adds "
                                                + NumberFormats.count(each.size(), "row", "rows") + " as "
                                                + each.name() + "; the first are below."
                                        : "The workspace already has " + each.name() + ", so nothing changes."),
                        part().notes().stream(),
                        part().warnings().stream().map(Problem::toString))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n")));
        table.show(
                0,
                () -> shown.map(each -> TableContent.ofText(each.columns(), each.firstRows(), "The file has no rows."))
                        .orElse(TableContent.EMPTY));
    }
}
