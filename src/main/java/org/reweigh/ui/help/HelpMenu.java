package org.reweigh.ui.help;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.desktop.ProductVersion;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.theme.ViewContext;

/** The Help menu, which opens the manual's window and the About box. */
public final class HelpMenu {
    private final ViewContext context;
    private @Nullable Stage manual;
    private Consumer<String> goTo = topic -> {};

    public HelpMenu(ViewContext context) {
        this.context = context;
    }

    /** The program's icon, for its windows. */
    public static Image icon() {
        return new Image(requireNonNull(HelpMenu.class.getResource("icon.png")).toExternalForm());
    }

    /** The Help menu of the window that a node will be in. The manual opens at the topic of the moment. */
    public Menu menu(Node within, Supplier<String> topic) {
        MenuItem read = new MenuItem("Manual");
        read.setAccelerator(KeyCombination.valueOf("F1"));
        read.setOnAction(event -> showManual(within.getScene().getWindow(), topic.get()));
        MenuItem about = new MenuItem("About Reweigh");
        about.setOnAction(event -> showAbout(within.getScene().getWindow()));
        return new Menu("_Help", null, read, about);
    }

    /** There is one such window. */
    private void showManual(Window owner, String topic) {
        if (manual == null) {
            ManualFiles pages = ManualFiles.bundled();
            ManualBrowserViewModel model = new ManualBrowserViewModel(pages);
            manual = manualWindow(pages, model);
            manual.initOwner(owner);
            goTo = wanted -> model.go(pages.placeOf(wanted));
        }
        manual.show();
        manual.toFront();
        goTo.accept(topic);
    }

    private Stage manualWindow(ManualFiles pages, ManualBrowserViewModel model) {
        ManualBrowserView view = new ManualBrowserView(model, pages, context.theme(), context.dialogs()::copy);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double em = context.theme().em();
        Scene scene = new Scene(view);
        context.theme().applyTo(scene);
        Stage stage = new Stage();
        Map.<String, Runnable>of(
                        "Esc",
                        stage::hide,
                        "Shortcut+W",
                        stage::hide,
                        "Alt+Left",
                        model::back,
                        "Shortcut+F",
                        view::focusSearch)
                .forEach((keys, action) -> scene.getAccelerators().put(KeyCombination.valueOf(keys), action));
        stage.setScene(scene);
        // Under some window managers, a size that only the scene has is lost.
        stage.setWidth(Math.min(88 * em, 0.9 * screen.getWidth()));
        stage.setHeight(Math.min(60 * em, 0.9 * screen.getHeight()));
        stage.setMinWidth(stage.getWidth() / 2);
        stage.setMinHeight(stage.getHeight() / 2);
        stage.setTitle("Reweigh manual");
        stage.getIcons().add(icon());
        view.focusPage();
        return stage;
    }

    private void showAbout(Window owner) {
        String name = "Reweigh " + ProductVersion.version();
        ButtonType copy = new ButtonType("Copy the version", ButtonBar.ButtonData.LEFT);
        Alert about =
                new Alert(Alert.AlertType.NONE, "", copy, new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        about.initOwner(owner);
        about.setTitle("About Reweigh");
        double em = context.theme().em();
        ImageView icon = new ImageView(icon());
        icon.setFitWidth(5 * em);
        icon.setPreserveRatio(true);
        VBox text = new VBox(
                0.7 * em,
                Controls.label(name, "page-title"),
                Controls.label("A workbench for reconstituting stock indexes."),
                Controls.wrapping(
                        Controls.label("Reweigh is independent of Nasdaq, and its figures are not official.")),
                Controls.wrapping(Controls.label("It is under the Apache License 2.0, and comes with no warranty.")),
                Controls.label(ProductVersion.platform(), "muted"));
        about.getDialogPane().setStyle("-fx-font-size: " + em + "px;");
        HBox content = new HBox(1.3 * em, icon, text);
        content.setStyle("-fx-padding: 1.5em 1.5em 0 1.5em;");
        about.getDialogPane().setContent(content);
        about.resultProperty().subscribe(chosen -> {
            if (copy.equals(chosen)) {
                context.dialogs().copy(name + ", " + ProductVersion.platform());
            }
        });
        about.show();
    }
}
