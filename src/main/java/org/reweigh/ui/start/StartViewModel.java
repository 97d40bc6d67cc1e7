package org.reweigh.ui.start;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Workbench;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.importing.ImportDraft;
import org.reweigh.ui.importing.ImportViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;

/** The Start page's state and actions: opening samples and workspaces, and starting imports. */
public final class StartViewModel {
    private static final int MOST_RECENT = 8;

    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final SampleWorkspaces installed;
    private final LatestTaskRunner copying;
    private final ImportViewModel importing;
    private final ObjectProperty<Optional<Path>> lastFolder = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<List<SampleWorkspaces.Sample>>> samples =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>();

    public StartViewModel(
            WorkspaceSession session,
            TaskExecutors executors,
            UserDialogs dialogs,
            SampleWorkspaces installed,
            List<String> remembered) {
        this.session = session;
        this.dialogs = dialogs;
        this.installed = installed;
        this.copying = executors.newRunner();
        this.importing = new ImportViewModel(session, executors, dialogs);
        LatestTaskRunner lookup = executors.newRunner();
        session.snapshot().addListener((value, before, now) -> {
            lastFolder.set(Optional.empty());
            lookup.cancel();
            now.ifPresent(open -> lookup.run(
                    "",
                    progress -> ImportDraft.lastFolder(open.workbench().folder()),
                    lastFolder::set,
                    failure -> lastFolder.set(Optional.empty())));
        });
        recent.set(remembered.stream()
                .map(File::new)
                .filter(File::isDirectory)
                .map(File::toPath)
                .toList());
        executors.newRunner().run(installed::list, found -> samples.set(Optional.of(found)));
        session.snapshot()
                .addListener((value, before, now) ->
                        now.map(shown -> shown.workbench().folder()).ifPresent(this::remember));
    }

    /** Empty until they have been looked for. */
    public ReadOnlyObjectProperty<Optional<List<SampleWorkspaces.Sample>>> samples() {
        return samples;
    }

    /** The user's own workspaces, latest first. */
    public ReadOnlyObjectProperty<List<Path>> recent() {
        return recent;
    }

    /** Opens a workspace, or the user's copy if it is an installed sample. */
    public void open(Path path) {
        Path folder = Workbench.folderOf(path);
        if (!installed.opensAsCopy(folder)) {
            session.open(folder);
            return;
        }
        copying.run(
                "Opening",
                progress -> installed.practiceCopy(folder),
                session::open,
                failure -> session.report(ErrorReport.of("The sample can't be opened.", failure)));
    }

    public void chooseAndOpen() {
        dialogs.chooseFolder("Open a workspace").ifPresent(this::open);
    }

    public ImportViewModel importing() {
        return importing;
    }

    public void newFromFiles() {
        importing.begin(Optional.empty(), dialogs.chooseFiles("Choose your files"), ImportViewModel.Purpose.ADD);
    }

    public void newFromFolder() {
        importing.begin(Optional.empty(), chooseDownloads(), ImportViewModel.Purpose.ADD);
    }

    private List<Path> chooseDownloads() {
        return dialogs.chooseFolder("Choose the folder that has your files").stream()
                .toList();
    }

    public void chooseFolderAndImport() {
        importInto(this::chooseDownloads, ImportViewModel.Purpose.ADD);
    }

    /** Asks for files whose values win over the workspace's. */
    public void importReplacing() {
        importInto(
                () -> dialogs.chooseFiles("Choose the files that replace what is there"),
                ImportViewModel.Purpose.REPLACE);
    }

    /** Whether a folder has been imported into the open workspace. */
    public ObservableValue<Boolean> canAddTodaysFiles() {
        return lastFolder.map(Optional::isPresent);
    }

    /** Imports what is new in the folder last imported from, with the same answers. Without one, it asks for a folder. */
    public void addTodaysFiles() {
        lastFolder
                .get()
                .ifPresentOrElse(
                        folder -> importInto(() -> List.of(folder), ImportViewModel.Purpose.ADD_NEW_FILES),
                        this::chooseFolderAndImport);
    }

    /** Asks for files to add to the open workspace. */
    public void chooseAndImport() {
        importInto(() -> dialogs.chooseFiles("Choose the files to import"), ImportViewModel.Purpose.ADD);
    }

    /** A workspace, or one of its files, is opened. Other files are imported, into a new workspace if none is open. */
    public void drop(List<Path> dropped) {
        Path first = dropped.get(0);
        if (Workbench.isWorkspace(Files.isDirectory(first) ? first : first.resolveSibling(""))) {
            open(Files.isDirectory(first) ? first : first.resolveSibling(""));
        } else if (session.snapshot().get().isPresent()) {
            importInto(() -> dropped, ImportViewModel.Purpose.ADD);
        } else {
            importing.begin(Optional.empty(), dropped, ImportViewModel.Purpose.ADD);
        }
    }

    private void importInto(Supplier<List<Path>> files, ImportViewModel.Purpose purpose) {
        if (sampleIsOpen().getValue()) {
            dialogs.notifyUser("A sample's data stays invented. Save it as your own first, then import into the copy.");
            return;
        }
        importing.begin(session.snapshot().get(), files.get(), purpose);
    }

    public ObservableValue<Boolean> sampleIsOpen() {
        return session.snapshot()
                .map(shown -> shown.filter(
                                open -> installed.contains(open.workbench().folder()))
                        .isPresent());
    }

    /** Copies the open sample to where the user says, and opens the copy. */
    public void saveSampleAsOwn() {
        session.snapshot()
                .get()
                .map(shown -> shown.workbench().folder())
                .ifPresent(sample -> dialogs.chooseFolder("Choose where to put your copy")
                        .ifPresent(parent -> copying.run(
                                "Copying",
                                progress -> installed.copy(sample, parent),
                                copy -> {
                                    dialogs.notifyUser("Your copy is in " + copy + ".");
                                    open(copy);
                                },
                                failure -> session.report(ErrorReport.of("The sample can't be copied.", failure)))));
    }

    private void remember(Path folder) {
        if (!installed.contains(folder)) {
            recent.set(Stream.concat(Stream.of(folder), recent.get().stream())
                    .distinct()
                    .limit(MOST_RECENT)
                    .toList());
        }
    }
}
