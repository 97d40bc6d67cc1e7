package org.reweigh.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Form;
import org.reweigh.ui.control.Parts;

/** The form for a new workspace. */
public final class NewWorkspaceView {
    private NewWorkspaceView() {}

    public static Region of(NewWorkspaceViewModel model) {
        ChoiceBox<NewWorkspaceViewModel.Book> book =
                new ChoiceBox<>(FXCollections.observableArrayList(NewWorkspaceViewModel.books()));
        book.valueProperty().bindBidirectional(model.book());
        TextField date = new TextField();
        date.setPromptText("yyyy-mm-dd");
        date.textProperty().bindBidirectional(model.baseDate());
        date.setOnAction(event -> model.create());
        TextField folder = new TextField();
        folder.textProperty().bindBidirectional(model.folder());
        Parts.focusWhen(model.active(), date);
        Form form = new Form()
                .row("Rule book", book, Parts.label("It decides which columns your data needs.", "muted"))
                .row("Base date", date, Parts.label("The history's first close. It needs prices.", "muted"))
                .row("Folder", folder, Parts.button("Choose…", model::chooseFolder));
        return Parts.styled(
                new VBox(Parts.styled(
                        new VBox(
                                Parts.label("A new workspace", "page-title"),
                                Parts.wrapping(Parts.label(model.lead(), "muted")),
                                form,
                                Parts.wrapping(Parts.label(model.error(), "error")),
                                Parts.bar(
                                        Parts.button("Create, then import", model::create, Styles.ACCENT),
                                        Parts.button("Cancel", model::cancel))),
                        "start-column")),
                "start");
    }
}
