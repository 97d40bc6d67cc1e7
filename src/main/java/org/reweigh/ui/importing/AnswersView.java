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
import org.reweigh.files.importing.Recognition;
import org.reweigh.ui.control.Form;
import org.reweigh.ui.control.Parts;

/** The form about one file of an import: what it holds, and what each of its columns is. */
final class AnswersView extends VBox {
    private static final String UNUSED = "not used";

    private final ImportViewModel model;
    private final Map<Answers.Field, Consumer<String>> setters = new EnumMap<>(Answers.Field.class);
    private final ListView<Recognition.Match> columns = new ListView<>();
    private final Label sentence = Parts.wrapping(Parts.label("", "panel-title"));
    private List<String> choices = List.of();
    private Optional<Path> shown = Optional.empty();
    private boolean following;

    AnswersView(ImportViewModel model) {
        this.model = model;
        Form form = new Form();
        for (Answers.Field field : Answers.Field.values()) {
            form.row(field.label(), field.choices().isEmpty() ? text(field) : choice(field));
        }
        columns.setAccessibleText("The file's columns");
        columns.setCellFactory(list -> new MatchCell());
        columns.setPlaceholder(Parts.label("No header was found.", "muted"));
        columns.setPrefHeight(0);
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox mapping = Parts.styled(
                new VBox(Parts.label("Its columns, and what they are read as", "muted"), columns), "mapping");
        HBox.setHgrow(mapping, Priority.ALWAYS);
        VBox answers = Parts.styled(
                new VBox(
                        form,
                        Parts.bar(
                                Parts.button("Leave this file out", model::leaveOut),
                                Parts.shownIf(
                                        model.files().map(files -> files.size() > 1),
                                        Parts.button("Same for all files", model::answerAllAlike)))),
                "mapping");
        HBox body = Parts.styled(new HBox(Parts.whole(answers), mapping), "answers");
        VBox.setVgrow(body, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(sentence, body);
        model.files().subscribe(files -> follow());
        model.place().subscribe(place -> follow());
    }

    /** Typed text counts as it is typed, so that no Enter or Tab is needed before Preview. */
    private Control text(Answers.Field field) {
        TextField text = Parts.styled(new TextField(), "answer-field");
        text.setPromptText(field.hint());
        text.textProperty().addListener((value, before, now) -> tell(field, now));
        setters.put(field, text::setText);
        return text;
    }

    private Control choice(Answers.Field field) {
        ChoiceBox<String> box = new ChoiceBox<>(FXCollections.observableArrayList(field.choices()));
        box.getItems().add(0, field.hint());
        box.valueProperty().addListener((value, before, now) -> tell(field, now.equals(field.hint()) ? "" : now));
        setters.put(field, answer -> box.setValue(answer.isEmpty() ? field.hint() : answer));
        return box;
    }

    private void tell(Answers.Field field, String answer) {
        if (!following) {
            model.answer(field, answer);
        }
    }

    private void follow() {
        Optional<ImportFile> current = model.current();
        following = true;
        if (!current.map(ImportFile::path).equals(shown)) {
            shown = current.map(ImportFile::path);
            setters.forEach((field, setter) ->
                    setter.accept(current.map(file -> file.answers().of(field)).orElse("")));
            columns.getItems().clear();
        }
        following = false;
        current.map(ImportFile::sentence).filter(text -> !text.isEmpty()).ifPresent(sentence::setText);
        current.flatMap(ImportFile::recognition).ifPresent(found -> {
            choices = found.choices();
            columns.getItems().setAll(found.columns());
        });
    }

    private final class MatchCell extends ListCell<Recognition.Match> {
        @Override
        protected void updateItem(Recognition.@Nullable Match match, boolean empty) {
            super.updateItem(match, empty);
            setGraphic(match == null || empty ? null : row(match));
        }

        private Node row(Recognition.Match match) {
            String ours = match.ours().isEmpty() ? UNUSED : match.ours();
            ChoiceBox<String> box = Parts.styled(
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
            return Parts.bar(Parts.label(match.theirs()), Parts.spring(), box);
        }
    }
}
