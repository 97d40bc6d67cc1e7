package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.LabelledForm;

/** The form about one file of an import: what it holds, and what each of its columns is. */
final class ImportAnswersView extends VBox {
    private static final String UNUSED = "not used";

    private final ImportViewModel model;
    private final Map<ImportAnswers.Field, Consumer<String>> setters = new EnumMap<>(ImportAnswers.Field.class);
    private final ListView<RecognisedFile.ColumnMatch> columns = new ListView<>();
    private final Label sentence = Controls.wrapping(Controls.label("", "panel-title"));
    private List<String> choices = List.of();
    private Optional<Path> shown = Optional.empty();
    private boolean following;

    ImportAnswersView(ImportViewModel model) {
        this.model = model;
        LabelledForm form = new LabelledForm();
        for (ImportAnswers.Field field : ImportAnswers.Field.values()) {
            form.row(field.label(), field.choices().isEmpty() ? text(field) : choice(field));
        }
        columns.setAccessibleText("The file's columns");
        columns.setCellFactory(list -> new MatchCell());
        columns.setPlaceholder(Controls.label("No header was found.", "muted"));
        columns.setPrefHeight(0);
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox mapping = Controls.styled(
                new VBox(Controls.label("Its columns, and what they are read as", "muted"), columns), "mapping");
        HBox.setHgrow(mapping, Priority.ALWAYS);
        VBox answers = Controls.styled(
                new VBox(
                        form,
                        Controls.bar(
                                Controls.button("Leave this file out", model::leaveOut),
                                Controls.shownIf(
                                        model.files().map(files -> files.size() > 1),
                                        Controls.button("Same for all files", model::answerAllAlike)))),
                "mapping");
        HBox body = Controls.styled(new HBox(Controls.unshrinkable(answers), mapping), "answers");
        VBox.setVgrow(body, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(sentence, body);
        model.files().subscribe(files -> follow());
        model.place().subscribe(place -> follow());
    }

    /** Typed text counts as it is typed, so that no Enter or Tab is needed before Preview. */
    private Control text(ImportAnswers.Field field) {
        TextField text = Controls.styled(new TextField(), "answer-field");
        text.setPromptText(field.hint());
        text.textProperty().addListener((value, before, now) -> tell(field, now));
        setters.put(field, text::setText);
        return text;
    }

    private Control choice(ImportAnswers.Field field) {
        ChoiceBox<String> box = new ChoiceBox<>(FXCollections.observableArrayList(field.choices()));
        box.getItems().add(0, field.hint());
        box.valueProperty().addListener((value, before, now) -> tell(field, now.equals(field.hint()) ? "" : now));
        setters.put(field, answer -> box.setValue(answer.isEmpty() ? field.hint() : answer));
        return box;
    }

    private void tell(ImportAnswers.Field field, String answer) {
        if (!following) {
            model.answer(field, answer);
        }
    }

    private void follow() {
        Optional<ImportFileState> current = model.current();
        following = true;
        if (!current.map(ImportFileState::path).equals(shown)) {
            shown = current.map(ImportFileState::path);
            setters.forEach((field, setter) ->
                    setter.accept(current.map(file -> file.answers().of(field)).orElse("")));
            columns.getItems().clear();
        }
        following = false;
        current.map(ImportFileState::sentence).filter(text -> !text.isEmpty()).ifPresent(sentence::setText);
        current.flatMap(ImportFileState::recognition).ifPresent(found -> {
            choices = found.choices();
            columns.getItems().setAll(found.columns());
        });
    }

    private final class MatchCell extends ListCell<RecognisedFile.ColumnMatch> {
        @Override
        protected void updateItem(RecognisedFile.@Nullable ColumnMatch match, boolean empty) {
            super.updateItem(match, empty);
            setGraphic(match == null || empty ? null : row(match));
        }

        private Node row(RecognisedFile.ColumnMatch match) {
            String ours = match.ours().isEmpty() ? UNUSED : match.ours();
            ChoiceBox<String> box = Controls.styled(
                    new ChoiceBox<>(
                            FXCollections.observableArrayList(Stream.concat(Stream.of(UNUSED, ours), choices.stream())
                                    .distinct()
                                    .toList())),
                    "answer-field");
            box.setValue(ours);
            box.setAccessibleText("Read " + match.theirs() + " as");
            box.valueProperty()
                    .addListener((value, before, now) ->
                            Platform.runLater(() -> model.map(match.theirs(), now.equals(UNUSED) ? "" : now)));
            return Controls.bar(Controls.label(match.theirs()), Controls.horizontalSpacer(), box);
        }
    }
}
