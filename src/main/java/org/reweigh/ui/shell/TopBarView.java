package org.reweigh.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.TextFields;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.model.Badge;

/** The bar under the menus. */
final class TopBarView extends HBox {
    private final TextField search = Controls.styled(new TextField(), "search");

    TopBarView(ShellViewModel shell, Runnable focusPage) {
        getStyleClass().addAll("bar", "top-bar");
        TopBarViewModel model = shell.topBar();
        Label name = Controls.label(model.name(), "workspace-name");
        StackPane status = new StackPane();
        ObservableValue<Badge> badge = model.status();
        badge.subscribe(shown -> status.getChildren().setAll(Controls.badge(shown)));
        status.getProperties().put(Badge.class, badge); // keeps the binding from being garbage-collected

        FlowPane choices = Controls.styled(
                new FlowPane(
                        field("Index", new DropDownList("Index", model.indexes(), model::chooseIndex)),
                        field("Review", new DropDownList("Review", model.reviews(), model::chooseReview)),
                        field("As of", new DateField("As-of date", model.asOf(), model::allows, model::chooseAsOf)),
                        Controls.styled(
                                new DropDownList("Scenario", shell.scenario().choices(), shell.scenario()::choose),
                                "brief"),
                        status),
                "choices");
        choices.setPrefWrapLength(0);
        HBox.setHgrow(choices, Priority.ALWAYS);

        MenuButton export = Controls.unshrinkable(Controls.styled(new MenuButton("Export"), Styles.ACCENT));
        export.getItems().setAll(MainMenuBar.exports(shell.export()));
        getChildren().addAll(name, choices, search, export);
        wireSearch(shell.search(), focusPage);
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private void wireSearch(SecuritySearchViewModel model, Runnable focusPage) {
        search.setPromptText("Find  Ctrl+F");
        search.setAccessibleText("Find a security");
        Runnable done = () -> {
            search.clear();
            focusPage.run();
        };
        AutoCompletionBinding<SecuritySearchViewModel.Match> completion =
                TextFields.bindAutoCompletion(search, request -> model.matches(request.getUserText()));
        completion.setDelay(60);
        // The pop-up is first styled before it has the window's style sheet, which has these variables for ControlsFX.
        completion
                .getAutoCompletionPopup()
                .setStyle(
                        "-fx-control-inner-background: -color-bg-default; -fx-selection-bar: -color-accent-muted; -fx-color: -color-bg-default; -fx-background: -color-bg-default;");
        completion.prefWidthProperty().bind(search.widthProperty().multiply(3.5));
        completion.setVisibleRowCount(SecuritySearchViewModel.MOST);
        completion.setOnAutoCompleted(event -> {
            model.choose(event.getCompletion());
            done.run();
        });
        search.setOnAction(event -> {
            if (model.chooseBest(search.getText())) {
                done.run();
            }
        });
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                done.run();
            }
        });
    }

    private static HBox field(String label, Node control) {
        return Controls.styled(new HBox(Controls.label(label, "muted"), control), "field");
    }
}
