package org.reweigh.ui.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;

/** The view models with no window. Background tasks run at once, unless a test holds them back. */
public final class HeadlessShell {
    public final FakeDialogs dialogs = new FakeDialogs();
    public final List<Runnable> held = new ArrayList<>();
    public final TaskExecutors executors = new TaskExecutors(this::work, Runnable::run);
    public final ShellViewModel shell;
    public final WorkspaceSession session;

    private boolean holding;

    public HeadlessShell(WindowPreferences preferences) {
        shell = new ShellViewModel(executors, dialogs, new SampleWorkspaces(Path.of("sample-workspaces")), preferences);
        session = shell.session();
    }

    public HeadlessShell() {
        this(WindowPreferences.DEFAULTS);
    }

    public static HeadlessShell on(TestWorkspace workspace) {
        HeadlessShell app = new HeadlessShell();
        app.session.open(workspace.write());
        return app;
    }

    /** From now on jobs wait in {@link #held}. */
    public void hold() {
        holding = true;
    }

    private void work(Runnable job) {
        if (holding) {
            held.add(job);
        } else {
            job.run();
        }
    }

    public <P extends PageViewModel> P page(PageId page, Class<P> type) {
        shell.goTo(page);
        return type.cast(shell.model(page));
    }

    /** A table's shown rows, each as its cells between bars. */
    public static List<String> rows(TableViewModel table) {
        return table.shown().get().rows().stream()
                .map(row -> IntStream.range(0, row.content().columns().size())
                        .mapToObj(row::text)
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
