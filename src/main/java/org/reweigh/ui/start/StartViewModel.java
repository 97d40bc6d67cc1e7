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
import org.reweigh.ui.importing.ImportViewModel;
import org.reweigh.ui.importing.NewWorkspaceViewModel;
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
    private final NewWorkspaceViewModel newWorkspace;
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
        this.newWorkspace = new NewWorkspaceViewModel(dialogs, importing);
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

    public NewWorkspaceViewModel newWorkspace() {
        return newWorkspace;
    }

    /** Asks for files to add to the open workspace. */
    public void chooseAndImport() {
        importInto(() -> dialogs.chooseFiles("Choose the files to import"));
    }

    /** A workspace, or one of its files, is opened. Other files are imported, into a new workspace if none is open. */
    public void drop(List<Path> dropped) {
        Path first = dropped.get(0);
        if (Workbench.isWorkspace(Files.isDirectory(first) ? first : first.resolveSibling(""))) {
            open(Files.isDirectory(first) ? first : first.resolveSibling(""));
        } else if (session.snapshot().get().isPresent()) {
            importInto(() -> dropped);
        } else {
            newWorkspace.begin(dropped);
        }
    }

    private void importInto(Supplier<List<Path>> files) {
        if (sampleIsOpen().getValue()) {
            dialogs.notifyUser("A sample's data stays invented. Save it as your own first, then import into the copy.");
            return;
        }
        List<Path> chosen = files.get();
        if (!chosen.isEmpty()) {
            importing.begin(session.snapshot().get().orElseThrow().workbench().folder(), chosen);
        }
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
