package org.reweigh.ui.importing;

import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.ui.control.Controls;

/** The fields of an import that also makes the workspace. */
final class NewWorkspaceView {
    private NewWorkspaceView() {}

    static Node ruleBook(NewWorkspaceViewModel model) {
        ComboBox<RuleBookChoice> book = new ComboBox<>(FXCollections.observableArrayList(RuleBookChoice.builtIn()));
        book.setId("new-rule-book");
        book.setAccessibleText("Rule book");
        book.setPromptText("Choose…");
        book.setPrefWidth(0);
        book.setMaxWidth(Double.MAX_VALUE);
        book.setButtonCell(new RuleBookNameCell());
        model.book().subscribe(chosen -> book.setValue(chosen.orElse(null)));
        book.valueProperty().addListener((value, before, now) -> model.book().set(Optional.ofNullable(now)));
        return new VBox(
                Controls.label("RULE BOOK", "section"),
                book,
                Controls.wrapping(Controls.label(
                        model.book()
                                .map(chosen -> chosen.map(each -> each.rules().title())
                                        .orElse("Choose it, to see what its rules need of your files.")),
                        "muted")));
    }

    static Node baseDateAndFolder(NewWorkspaceViewModel model) {
        TextField date = new TextField();
        date.setId("new-base-date");
        date.setAccessibleText("Base date");
        date.setPromptText("yyyy-mm-dd");
        date.textProperty().bindBidirectional(model.baseDate());
        TextField folder = new TextField();
        folder.setAccessibleText("The workspace's folder");
        folder.textProperty().bindBidirectional(model.folder());
        HBox.setHgrow(folder, Priority.ALWAYS);
        return new VBox(
                Controls.label("BASE DATE", "section"),
                date,
                Controls.wrapping(Controls.label(model.baseDateNote(), "muted")),
                Controls.label("SAVE THE WORKSPACE IN", "section"),
                Controls.bar(folder, Controls.button("Choose…", model::chooseFolder)));
    }
}
