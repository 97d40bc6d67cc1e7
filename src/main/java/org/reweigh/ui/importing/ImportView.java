package org.reweigh.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The import: its files on the left, the chosen one in the middle, and what the index needs on the right. */
public final class ImportView {
    private ImportView() {}

    public static Region of(ImportViewModel model, ViewContext context) {
        ObservableValue<Boolean> answering = model.previewing().map(previewing -> !previewing);
        Button confirm = Controls.button("Confirm the import", model::confirm, Styles.ACCENT);
        confirm.disableProperty().bind(model.cannotConfirm());
        ObservableValue<String> title = model.creating()
                .flatMap(creating -> model.replacing()
                        .flatMap(replacing -> answering.map(
                                first -> (creating ? "New workspace" : replacing ? "Replacement" : "Import")
                                        + (first ? ", step 1 of 2: the files" : ", step 2 of 2: what they add"))));
        HBox header = Controls.bar(
                Controls.unshrinkable(Controls.label(title, "page-title")),
                Controls.horizontalSpacer(),
                Controls.label(model.working(), "muted"),
                Controls.button("Cancel", model::cancel),
                Controls.shownIf(model.previewing(), Controls.button("Back", model::back)),
                Controls.shownIf(answering, Controls.button("Preview the result", model::preview, Styles.ACCENT)),
                Controls.shownIf(model.previewing(), confirm));
        Node error = message(model.error(), "error");
        HBox.setHgrow(error, Priority.ALWAYS);
        HBox trouble = Controls.shownIf(
                error.visibleProperty(),
                Controls.bar(
                        error,
                        Controls.shownIf(model.clashes(), Controls.button("Replace", model::replace, Styles.ACCENT))));
        VBox rows = Controls.styled(
                new VBox(
                        message(model.rows().notes(), "notes"),
                        SegmentedButtons.of(model.rows().output()),
                        new TablePanel("First rows", model.rows().table(), context)),
                "mapping");
        StackPane faces = new StackPane(
                Controls.shownIf(answering, new ImportAnswersView(model)), Controls.shownIf(model.previewing(), rows));
        faces.setMinWidth(0);
        faces.setPrefWidth(0);
        HBox.setHgrow(faces, Priority.ALWAYS);
        Node list = files(model);
        VBox files =
                Controls.styled(new VBox(list, Controls.message(model.entries().passedOver(), "muted")), "import-list");
        VBox page = Controls.styled(
                new VBox(header, trouble, Controls.charts(files, faces, side(model, answering))), "page");
        page.disableProperty().bind(model.saving());
        model.previewing().subscribe((before, now) -> list.requestFocus());
        page.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !keepsEnter(event.getTarget())) {
                model.submit();
                event.consume();
            }
        });
        return page;
    }

    private static boolean keepsEnter(Object focus) {
        return focus instanceof ButtonBase
                || (focus instanceof ComboBoxBase<?> box && box.isShowing())
                || (focus instanceof TextField text && text.getOnAction() != null);
    }

    private static Node side(ImportViewModel model, ObservableValue<Boolean> answering) {
        Node needs = new ImportNeedsView(model);
        ScrollPane scroll = new ScrollPane(new VBox(
                Controls.shownIf(
                        model.previewing(),
                        new VBox(
                                Controls.label("THE RESULT", "section"),
                                Controls.wrapping(Controls.label(model.effect())))),
                needs));
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        ObservableValue<Boolean> asking =
                model.creating().flatMap(creating -> answering.map(first -> creating && first));
        return Controls.styled(
                new VBox(
                        Controls.shownIf(asking, NewWorkspaceView.ruleBook(model.newWorkspace())),
                        scroll,
                        Controls.shownIf(asking, NewWorkspaceView.baseDateAndFolder(model.newWorkspace()))),
                "panel",
                "import-needs");
    }

    /** Text that scrolls if it has more than a few lines. */
    private static Node message(ObservableValue<String> text, String style) {
        Label label = Controls.wrapping(Controls.label(text, style));
        ScrollPane area = Controls.styled(new ScrollPane(label), "import-message");
        area.setFitToWidth(true);
        area.setPrefWidth(0);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(label.getHeight() + 4, label.getFont().getSize() * 12), label.heightProperty()));
        return Controls.shownIf(text.map(shown -> !shown.isEmpty()), area);
    }

    private static Node files(ImportViewModel importing) {
        ImportEntriesViewModel model = importing.entries();
        ListView<ImportEntry> list = Controls.styled(new ListView<>(), "import-files");
        list.setAccessibleText("The files to import");
        VBox.setVgrow(list, Priority.ALWAYS);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ImportEntry entry, boolean empty) {
                super.updateItem(entry, empty);
                setGraphic(
                        entry == null || empty
                                ? null
                                : Controls.bar(
                                        Controls.wrapping(Controls.label(entry.name())),
                                        Controls.horizontalSpacer(),
                                        Controls.badge(model.state(entry))));
                setAccessibleText(entry == null || empty ? null : entry.name() + ", " + model.state(entry));
            }
        });
        model.all().subscribe(entries -> {
            int place = model.place().get();
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(entries);
            list.getSelectionModel().select(place);
        });
        model.needs().subscribe(needs -> list.refresh());
        model.place().subscribe(place -> list.getSelectionModel().select(place.intValue()));
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((value, before, now) -> model.choose(now.intValue()));
        Controls.focusWhen(importing.active(), list);
        return list;
    }
}
