package org.reweigh.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The import's two faces: the mapping, then the preview. */
public final class ImportView {
    private ImportView() {}

    public static Region of(ImportViewModel model, ViewContext context) {
        ObservableValue<Boolean> mapping = model.previewing().map(previewing -> !previewing);
        Button preview = Parts.button("Preview", model::preview, Styles.ACCENT);
        preview.disableProperty().bind(model.cannotPreview());
        Button confirm = Parts.button("Confirm the import", model::confirm, Styles.ACCENT);
        confirm.disableProperty().bind(model.cannotConfirm());
        HBox header = Parts.bar(
                Parts.label(
                        mapping.map(first -> first
                                ? "Import, step 1 of 2: say what each file holds"
                                : "Import, step 2 of 2: check what will be added"),
                        "page-title"),
                Parts.spring(),
                Parts.label(model.working(), "muted"),
                Parts.button("Cancel", model::cancel),
                Parts.shownIf(model.previewing(), Parts.button("Back", model::back)),
                Parts.shownIf(mapping, preview),
                Parts.shownIf(model.previewing(), confirm));

        VBox rows = Parts.styled(
                new VBox(
                        message(model.notes(), "notes"),
                        new GridView("Preview", model.table(), context, Segments.of(model.output()))),
                "mapping");
        StackPane faces =
                new StackPane(Parts.shownIf(mapping, new AnswersView(model)), Parts.shownIf(model.previewing(), rows));
        HBox.setHgrow(faces, Priority.ALWAYS);
        return Parts.styled(
                new VBox(header, message(model.error(), "error"), Parts.charts(files(model), faces)), "page");
    }

    /** Text of any length, in a few lines' room. */
    private static Node message(ObservableValue<String> text, String style) {
        ScrollPane area = Parts.styled(new ScrollPane(Parts.wrapping(Parts.label(text, style))), "message");
        area.setFitToWidth(true);
        area.setMinHeight(Region.USE_PREF_SIZE);
        return Parts.shownIf(text.map(shown -> !shown.isEmpty()), area);
    }

    private static Node files(ImportViewModel model) {
        ListView<ImportFile> list = Parts.styled(new ListView<>(), "import-files");
        list.setAccessibleText("The files to import");
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ImportFile file, boolean empty) {
                super.updateItem(file, empty);
                setMnemonicParsing(false);
                setText(file == null || empty ? null : file.name());
                setGraphic(file == null || empty ? null : Parts.badge(file.state()));
            }
        });
        model.files().subscribe(files -> {
            int place = model.place().get();
            list.setItems(FXCollections.observableList(files));
            list.getSelectionModel().select(place);
        });
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((value, before, now) -> model.choose(now.intValue()));
        Parts.focusWhen(model.active(), list);
        return list;
    }
}
