package org.reweigh.tools;

import java.nio.file.Path;
import org.reweigh.app.Samples;
import org.reweigh.ui.chart.Pictures;
import org.reweigh.ui.model.Pick;
import org.reweigh.ui.shell.Page;
import org.reweigh.ui.shell.ShellViewModel;

/** Takes the manual's pictures from the real window, into the folder that it is given. */
public final class Tour {
    private final Driver driver = new Driver(1440, 860);
    private final ShellViewModel shell = driver.shell;
    private final Path folder;

    private Tour(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws InterruptedException {
        new Tour(Path.of(args[0])).take();
        System.exit(0);
    }

    private void take() throws InterruptedException {
        open("community-banks");
        picture("overview", Page.OVERVIEW, 0, "CDRF");
        picture("screens", Page.SCREENS, 2, "MPLH");
        picture("capping", Page.CAPPING, 4, "BLHN");
        open("capital-strength");
        picture("selection", Page.SELECTION, 2, "ELSL");
        open("composite");
        picture("pro-forma", Page.PRO_FORMA, 1, "COPF");
        open("regional-banks");
        picture("sign-off", Page.SIGN_OFF, 0, "KYRG");
        driver.act(() -> shell.scenario().choose(new Pick.Item("sell-off", "sell-off")));
        driver.act(shell.scenario()::edit);
        picture("compare", Page.COMPARE, 0, "NRGS");
        driver.act(shell.scenario()::leave);
        picture("rule-book", Page.RULE_BOOK, 0, "MSRF");
        driver.act(() -> shell.appearance().dark().set(true));
        picture("history", Page.HISTORY, -56, "MSRF");
    }

    private void open(String sample) throws InterruptedException {
        Path found = Samples.installed().list().stream()
                .map(Samples.Sample::folder)
                .filter(path -> path.endsWith(sample))
                .findFirst()
                .orElseThrow();
        driver.act(() -> shell.session().open(found));
    }

    private void picture(String name, Page page, int steps, String symbol) throws InterruptedException {
        driver.act(() -> shell.goTo(page));
        driver.act(() -> shell.step(steps));
        driver.act(() -> shell.search().chooseBest(symbol));
        Pictures.write(Driver.ask(() -> driver.stage.getScene().snapshot(null)), folder.resolve(name + ".png"));
    }
}
