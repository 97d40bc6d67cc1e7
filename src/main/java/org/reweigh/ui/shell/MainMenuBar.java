package org.reweigh.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.reweigh.ui.chart.ChartImageExport;
import org.reweigh.ui.control.FormKeys;
import org.reweigh.ui.shell.ExportViewModel.Subject;
import org.reweigh.ui.start.StartViewModel;

/** The menu bar. It lists every key, so it is also the help on them. */
final class MainMenuBar {
    private MainMenuBar() {}

    static MenuBar of(ShellViewModel shell, ShellView view) {
        MenuBar bar = new MenuBar(file(shell, view), edit(shell, view), view(shell), go(shell));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    static List<MenuItem> exports(ExportViewModel export) {
        return List.of(
                unless(export.blocked(Subject.REVIEW), item("Committee workbook…", "", export::committeeWorkbook)),
                unless(export.blocked(Subject.REVIEW), item("Committee pack as a PDF…", "", export::pack)),
                unless(
                        export.blocked(Subject.REVIEW),
                        item("Pro-forma as a workbook for programs…", "", () -> export.workbook(Subject.REVIEW))),
                unless(
                        export.blocked(Subject.REVIEW),
                        item("Pro-forma as CSV files…", "", () -> export.csv(Subject.REVIEW))),
                unless(export.blocked(Subject.REVIEW), item("Announcement as text…", "", export::announcement)),
                unless(
                        export.blocked(Subject.HISTORY),
                        item("History as a workbook…", "", () -> export.workbook(Subject.HISTORY))),
                unless(
                        export.blocked(Subject.HISTORY),
                        item("History as CSV files…", "", () -> export.csv(Subject.HISTORY))));
    }

    private static Menu file(ShellViewModel shell, ShellView view) {
        StartViewModel start = shell.start();
        Menu recent = new Menu("Open recent");
        start.recent().subscribe(folders -> {
            recent.getItems()
                    .setAll(folders.stream()
                            .map(folder -> item(folder.toString(), "", () -> start.open(folder)))
                            .toList());
            recent.setDisable(folders.isEmpty());
        });
        Menu export = new Menu("Export");
        export.getItems().setAll(exports(shell.export()));
        return menu(
                "_File",
                unless(shell.inTask(), item("New from my files…", "Shortcut+N", start::newFromFiles)),
                unless(shell.inTask(), item("New from a folder…", "Shortcut+Shift+N", start::newFromFolder)),
                unless(shell.inTask(), item("Open a workspace…", "Shortcut+O", start::chooseAndOpen)),
                recent,
                whenOpen(shell, item("Reload", "F5", shell.session()::reload)),
                whenOpen(shell, item("Import files…", "Shortcut+Shift+I", start::chooseAndImport)),
                whenOpen(shell, item("Import a folder…", "", start::chooseFolderAndImport)),
                whenOpen(shell, item("Import as a replacement…", "", shell.start()::importReplacing)),
                unless(
                        shell.inTask()
                                .flatMap(busy ->
                                        shell.start().canAddTodaysFiles().map(can -> busy || !can)),
                        item("Add today's files", "Shortcut+Shift+A", shell.start()::addTodaysFiles)),
                unless(
                        start.sampleIsOpen().map(open -> !open),
                        item("Save this sample as my own…", "", start::saveSampleAsOwn)),
                new SeparatorMenuItem(),
                unless(
                        shell.export().blocked(Subject.REVIEW),
                        item("Export this page's workbook…", "Shortcut+E", shell::exportPage)),
                whenOpen(shell, export),
                unless(
                        shell.export().latest().map(Optional::isEmpty),
                        item("Open the last export", "Shortcut+Shift+E", shell.export()::openLatest)),
                new SeparatorMenuItem(),
                whenOpen(shell, item("Close the workspace", "Shortcut+W", shell.session()::close)),
                item("Quit", "Shortcut+Q", () -> {
                    if (shell.mayClose()) {
                        view.getScene().getWindow().hide();
                    }
                }));
    }

    private static Menu edit(ShellViewModel shell, ShellView view) {
        MenuItem undo = unless(shell.session().lastEdit().isEmpty(), item("", "", shell.session()::undo));
        // A text field has its own Undo, and on macOS the key would reach this item as well.
        undo.acceleratorProperty()
                .bind(view.sceneProperty()
                        .flatMap(Scene::focusOwnerProperty)
                        .map(FormKeys::editsText)
                        .orElse(false)
                        .map(typing -> typing ? null : KeyCombination.valueOf("Shortcut+Z")));
        undo.textProperty().bind(Bindings.concat("Undo ", shell.session().lastEdit()));
        Menu charts = new Menu("Charts on this page");
        Menu edit = menu(
                "_Edit",
                undo,
                whenOpen(shell, item("Scenario…", "Shortcut+T", shell.scenario()::edit)),
                whenOpen(shell, item("Find a security", "Shortcut+F", view::focusSearch)),
                whenOpen(shell, item("Move a cap or a threshold", "Shortcut+L", view::focusNextLimit)),
                new SeparatorMenuItem(),
                charts);
        edit.setOnShowing(event -> {
            charts.getItems().clear();
            for (Node chart : view.charts()) {
                charts.getItems()
                        .addAll(
                                item(
                                        "Copy: " + chart.getAccessibleText(),
                                        "",
                                        () -> ChartImageExport.copy(chart, view.dialogs())),
                                item(
                                        "Save as PNG: " + chart.getAccessibleText() + "…",
                                        "",
                                        () -> ChartImageExport.save(chart, view.dialogs())));
            }
            charts.setDisable(charts.getItems().isEmpty());
        });
        return edit;
    }

    private static Menu view(ShellViewModel shell) {
        return menu(
                "_View",
                check("Dark theme", "Shortcut+D", shell.appearance().dark()),
                check("Inspector", "Shortcut+I", shell.appearance().inspectorShown()),
                new SeparatorMenuItem(),
                item("Larger text", "Shortcut+Equals", () -> shell.appearance().zoomBy(1)),
                item("Smaller text", "Shortcut+Minus", () -> shell.appearance().zoomBy(-1)),
                item(
                        "Usual text size",
                        "Shortcut+Shift+0",
                        () -> shell.appearance().zoomBy(0)));
    }

    private static Menu go(ShellViewModel shell) {
        Menu go = menu("_Go");
        for (PageId page : PageId.values()) {
            go.getItems().add(whenOpen(shell, item(page.label(), page.shortcut(), () -> shell.goTo(page))));
        }
        // These keys aren't accelerators, because a text field must keep them.
        ObservableValue<Boolean> noSteps = shell.filled()
                .map(page -> page.flatMap(shown -> shell.model(shown).stepper()).isEmpty());
        go.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        unless(noSteps, item("Next step  (→)", "", () -> shell.step(1))),
                        unless(noSteps, item("Previous step  (←)", "", () -> shell.step(-1))),
                        unless(noSteps, item("Play or pause  (Space)", "", shell::playOrPause)));
        return go;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem check(String text, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    private static MenuItem whenOpen(ShellViewModel shell, MenuItem item) {
        return unless(shell.showing(ShellViewModel.Mode.WORKSPACE).map(open -> !open), item);
    }

    private static MenuItem unless(ObservableValue<Boolean> blocked, MenuItem item) {
        item.disableProperty().bind(blocked);
        return item;
    }
}
