package org.reweigh.tools;

import java.nio.file.Path;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.ui.chart.ChartImageExport;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.page.data.DataViewModel;
import org.reweigh.ui.page.data.EditFormViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;

/** Takes the manual's pictures from the real window, into the folder that it is given. */
public final class TourScreenshots {
    private final WindowDriver driver = new WindowDriver(1440, 860);
    private final ShellViewModel shell = driver.shell;
    private final Path folder;

    private TourScreenshots(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws InterruptedException {
        new TourScreenshots(Path.of(args[0])).take();
        System.exit(0);
    }

    private void take() throws InterruptedException {
        open("community-banks");
        picture("overview", PageId.OVERVIEW, 0, "CDRF");
        driver.act(shell::editData);
        driver.act(() -> {
            EditFormViewModel form = ((DataViewModel) shell.model(PageId.DATA)).form();
            form.enter("value", "15000000");
            form.by().set("Analyst");
            form.tryOut();
        });
        save("data");
        picture("screens", PageId.SCREENS, 2, "MPLH");
        picture("capping", PageId.CAPPING, 4, "BLHN");
        open("capital-strength");
        picture("selection", PageId.SELECTION, 2, "ELSL");
        open("large-caps");
        picture("outlook", PageId.OUTLOOK, 0, "GNTN");
        open("composite");
        picture("pro-forma", PageId.PRO_FORMA, 1, "COPF");
        open("regional-banks");
        picture("sign-off", PageId.SIGN_OFF, 0, "KYRG");
        driver.act(() -> shell.scenario().choose(new DropDownChoices.Item("sell-off", "sell-off")));
        driver.act(shell.scenario()::edit);
        picture("compare", PageId.COMPARE, 0, "NRGS");
        driver.act(shell.scenario()::leave);
        picture("rule-book", PageId.RULE_BOOK, 0, "MSRF");
        driver.act(() -> shell.appearance().dark().set(true));
        picture("history", PageId.HISTORY, -56, "MSRF");
    }

    private void open(String sample) throws InterruptedException {
        Path found = SampleWorkspaces.installed().list().stream()
                .map(SampleWorkspaces.Sample::folder)
                .filter(path -> path.endsWith(sample))
                .findFirst()
                .orElseThrow();
        driver.act(() -> shell.session().open(found));
    }

    private void picture(String name, PageId page, int steps, String symbol) throws InterruptedException {
        driver.act(() -> shell.goTo(page));
        driver.act(() -> {
            shell.model(page).stepper().ifPresent(stepper -> stepper.goTo(0));
            shell.step(steps);
        });
        driver.act(() -> shell.search().chooseBest(symbol));
        save(name);
    }

    private void save(String name) {
        ChartImageExport.write(
                WindowDriver.ask(() -> driver.stage.getScene().snapshot(null)), folder.resolve(name + ".png"));
    }
}
