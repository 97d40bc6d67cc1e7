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
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The import's two steps: the mapping, then the preview. */
public final class ImportView {
    private ImportView() {}

    public static Region of(ImportViewModel model, ViewContext context) {
        ObservableValue<Boolean> mapping = model.previewing().map(previewing -> !previewing);
        Button preview = Controls.button("Preview", model::preview, Styles.ACCENT);
        preview.disableProperty().bind(model.cannotPreview());
        Button confirm = Controls.button("Confirm the import", model::confirm, Styles.ACCENT);
        confirm.disableProperty().bind(model.cannotConfirm());
        HBox header = Controls.bar(
                Controls.label(
                        mapping.map(first -> first
                                ? "Import, step 1 of 2: say what each file holds"
                                : "Import, step 2 of 2: check what will be added"),
                        "page-title"),
                Controls.horizontalSpacer(),
                Controls.label(model.working(), "muted"),
                Controls.button("Cancel", model::cancel),
                Controls.shownIf(model.previewing(), Controls.button("Back", model::back)),
                Controls.shownIf(mapping, preview),
                Controls.shownIf(model.previewing(), confirm));

        VBox rows = Controls.styled(
                new VBox(
                        message(model.notes(), "notes"),
                        new TablePanel("Preview", model.table(), context, SegmentedButtons.of(model.output()))),
                "mapping");
        StackPane faces = new StackPane(
                Controls.shownIf(mapping, new ImportAnswersView(model)), Controls.shownIf(model.previewing(), rows));
        HBox.setHgrow(faces, Priority.ALWAYS);
        return Controls.styled(
                new VBox(header, message(model.error(), "error"), Controls.charts(files(model), faces)), "page");
    }

    /** A scrolling text area a few lines high. */
    private static Node message(ObservableValue<String> text, String style) {
        ScrollPane area = Controls.styled(new ScrollPane(Controls.wrapping(Controls.label(text, style))), "message");
        area.setFitToWidth(true);
        area.setMinHeight(Region.USE_PREF_SIZE);
        return Controls.shownIf(text.map(shown -> !shown.isEmpty()), area);
    }

    private static Node files(ImportViewModel model) {
        ListView<ImportFileState> list = Controls.styled(new ListView<>(), "import-files");
        list.setAccessibleText("The files to import");
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ImportFileState file, boolean empty) {
                super.updateItem(file, empty);
                setMnemonicParsing(false);
                setText(file == null || empty ? null : file.name());
                setGraphic(file == null || empty ? null : Controls.badge(file.state()));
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
        Controls.focusWhen(model.active(), list);
        return list;
    }
}
