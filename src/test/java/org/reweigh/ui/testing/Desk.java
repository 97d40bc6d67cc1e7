package org.reweigh.ui.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.app.Preferences;
import org.reweigh.app.Samples;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.GridViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.shell.Page;
import org.reweigh.ui.shell.ShellViewModel;

/** The view models with no window. Background work is done at once, unless it is held. */
public final class Desk {
    public final FakeDialogs dialogs = new FakeDialogs();
    public final List<Runnable> held = new ArrayList<>();
    public final Background background = new Background(this::work, Runnable::run);
    public final ShellViewModel shell;
    public final Session session;

    private boolean holding;

    public Desk(Preferences preferences) {
        shell = new ShellViewModel(background, dialogs, new Samples(Path.of("sample-workspaces")), preferences);
        session = shell.session();
    }

    public Desk() {
        this(Preferences.DEFAULTS);
    }

    public static Desk on(TestWorkspace workspace) {
        Desk desk = new Desk();
        desk.session.open(workspace.write());
        return desk;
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

    public <P extends PageViewModel> P page(Page page, Class<P> type) {
        shell.goTo(page);
        return type.cast(shell.model(page));
    }

    /** A table's shown rows, each as its cells between bars. */
    public static List<String> rows(GridViewModel table) {
        return table.shown().get().rows().stream()
                .map(row -> IntStream.range(0, row.grid().columns().size())
                        .mapToObj(row::text)
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
