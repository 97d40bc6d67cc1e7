package org.reweigh.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.LabelledForm;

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
        Controls.focusWhen(model.active(), date);
        LabelledForm form = new LabelledForm()
                .row("Rule book", book, Controls.label("It decides which columns your data needs.", "muted"))
                .row("Base date", date, Controls.label("The history's first close. It needs prices.", "muted"))
                .row("Folder", folder, Controls.button("Choose…", model::chooseFolder));
        return Controls.styled(
                new VBox(Controls.styled(
                        new VBox(
                                Controls.label("A new workspace", "page-title"),
                                Controls.wrapping(Controls.label(model.lead(), "muted")),
                                form,
                                Controls.wrapping(Controls.label(model.error(), "error")),
                                Controls.bar(
                                        Controls.button("Create, then import", model::create, Styles.ACCENT),
                                        Controls.button("Cancel", model::cancel))),
                        "start-column")),
                "start");
    }
}
