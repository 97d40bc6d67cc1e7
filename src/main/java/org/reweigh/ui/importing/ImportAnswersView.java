package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.app.importing.ImportChecklist;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.ImportNeedRemedy;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;

/** The form about one entry of an import: what it holds, and its first rows under what each column is read as. */
final class ImportAnswersView extends VBox {
    private static final int MOST_COLUMNS = 40;
    private static final String AUTOMATIC = "as detected";

    private final ImportViewModel importing;
    private final ImportEntriesViewModel model;
    private final Label title = Controls.wrapping(Controls.label("", "import-title"));
    private final Label question = Controls.wrapping(Controls.label("", "warning-line"));
    private final Label footnote = Controls.wrapping(Controls.label("", "muted"));
    private final FlowPane actions = Controls.styled(new FlowPane(), "choices");
    private final FlowPane fields = Controls.styled(new FlowPane(), "choices");
    private final GridPane grid = Controls.styled(new GridPane(), "first-rows");
    private final Map<ImportField, Node> rows = new EnumMap<>(ImportField.class);
    private List<Path> shown = List.of();

    ImportAnswersView(ImportViewModel importing) {
        this.importing = importing;
        model = importing.entries();
        question.managedProperty().bind(question.textProperty().isNotEmpty());
        question.visibleProperty().bind(question.managedProperty());
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setPrefSize(0, 0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().addAll("panel", "import-entry");
        getChildren().addAll(title, question, actions, fields, scroll, footnote);
        model.all().subscribe(entries -> follow());
        model.needs().subscribe(needs -> follow());
        model.place().subscribe(place -> follow());
    }

    /** Replaces a pane's children, and gives the focus back to the control with the same id, or else to the file list. */
    static void refill(Pane pane, List<? extends Node> children) {
        Node focus = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        boolean inside =
                Stream.iterate(focus, Objects::nonNull, Node::getParent).anyMatch(pane::equals);
        pane.getChildren().setAll(children);
        if (inside && focus != null) {
            Optional.ofNullable(pane.lookup("#" + focus.getId()))
                    .or(() -> Optional.ofNullable(pane.getScene().lookup(".import-files")))
                    .ifPresent(Node::requestFocus);
        }
    }

    private void follow() {
        ImportEntry entry = model.current().orElse(null);
        if (entry == null) {
            shown = List.of();
            Stream.of(actions, fields, grid).forEach(pane -> pane.getChildren().clear());
            Stream.of(question, footnote).forEach(label -> label.setText(""));
            title.setText("Looking for the files…");
            return;
        }
        boolean other = !entry.files().equals(shown);
        if (other) {
            shown = entry.files();
            Stream.of(ImportField.values()).forEach(field -> rows.put(field, field(field, entry)));
            refill(
                    fields,
                    Stream.concat(rows.values().stream(), Stream.of(sameInEveryRow()))
                            .toList());
        }
        if (other || entry.isRead()) {
            title.setText(ImportEntriesViewModel.title(entry));
            question.setText(entry.leftOut() ? "It is left out of this import." : model.question(entry));
            rows.forEach((field, row) -> showField(field, row, entry));
            refill(actions, actions(entry));
            refill(grid, cells(entry));
        }
    }

    private void showField(ImportField field, Node row, ImportEntry entry) {
        row.setVisible(row.isFocusWithin()
                || field.appliesTo(entry, importing.indexes().size()));
        row.setManaged(row.isVisible());
        if (row.lookup(".menu-button") instanceof MenuButton menu) {
            menu.setText(field.of(entry.options()).isEmpty() ? unanswered(field) : field.of(entry.options()));
        }
    }

    private static String unanswered(ImportField field) {
        return field == ImportField.EXCHANGE || field == ImportField.INDEX ? "not stated" : AUTOMATIC;
    }

    private List<Node> actions(ImportEntry entry) {
        List<Node> buttons = new ArrayList<>();
        model.remediesFor(entry)
                .forEach(remedy -> buttons.add(Controls.button(remedy.label(), () -> importing.apply(remedy))));
        if (model.hasRivals(entry)) {
            buttons.add(Controls.button("Use only these holdings", model::leaveOutRivals));
        }
        Button leave = Controls.button(entry.leftOut() ? "Take it back in" : "Leave it out", model::toggleLeftOut);
        leave.setId("leave-out");
        buttons.add(leave);
        if (entry.files().size() > 1) {
            buttons.add(Controls.button("List the files one by one", model::split));
        }
        entry.options()
                .constants()
                .forEach((column, value) -> buttons.add(Controls.button(
                        UniverseColumnType.label(column) + " is " + value + " in every row  ×",
                        () -> model.supply(column, ""))));
        return buttons;
    }

    /** Typed text counts as it is typed, so that no Tab is needed before Enter. */
    private Node field(ImportField field, ImportEntry entry) {
        List<String> choices = switch (field) {
            case TABLE -> ImportField.KINDS;
            case EXCHANGE -> ImportChecklist.EXCHANGES;
            case INDEX -> importing.indexes();
            case DATES -> CellNotation.DATES;
            case DECIMAL -> List.of("comma", "point");
            default -> List.of();
        };
        Control control;
        if (field == ImportField.AS_OF || field == ImportField.SYMBOL) {
            TextField text = textField(field.label(), field == ImportField.AS_OF ? "yyyy-mm-dd" : AUTOMATIC);
            text.setText(field.of(entry.options()));
            text.textProperty().addListener((value, before, now) -> model.answer(field, now));
            control = text;
        } else {
            MenuButton menu =
                    new MenuButton("", null, Controls.menuItem(unanswered(field), () -> model.answer(field, "")));
            choices.forEach(choice ->
                    menu.getItems().add(Controls.menuItem(choice, () -> model.answer(field, choice))));
            menu.setAccessibleText(field.label());
            control = menu;
        }
        control.setId("answer-" + EnglishText.id(field));
        return Controls.styled(new HBox(Controls.label(field.label(), "muted"), control), "field");
    }

    private Node sameInEveryRow() {
        TextField column = textField("A column that the file lacks", "column");
        TextField value = textField("Its value in every row", "value");
        Runnable add = () -> {
            model.supply(column.getText(), value.getText());
            column.clear();
            value.clear();
        };
        column.setOnAction(event -> value.requestFocus());
        value.setOnAction(event -> add.run());
        return Controls.styled(
                new HBox(Controls.label("In every row", "muted"), column, value, Controls.button("Add", add)), "field");
    }

    private static TextField textField(String name, String prompt) {
        TextField text = Controls.styled(new TextField(), "answer-field");
        text.setAccessibleText(name);
        text.setPromptText(prompt);
        return text;
    }

    private List<Node> cells(ImportEntry entry) {
        List<RecognisedFile.ColumnMatch> columns =
                entry.recognition().map(RecognisedFile::columns).orElse(List.of());
        footnote.setText(
                columns.isEmpty()
                        ? ""
                        : "The first rows of " + entry.files().get(0).getFileName()
                                + ". An arrow shows how a cell is read."
                                + (columns.size() > MOST_COLUMNS
                                        ? " Only the first " + MOST_COLUMNS + " columns are shown."
                                        : ""));
        List<Node> cells = new ArrayList<>();
        for (int at = 0; at < Math.min(columns.size(), MOST_COLUMNS); at++) {
            List<Node> column = new ArrayList<>(
                    List.of(Controls.label(columns.get(at).theirs(), "panel-title"), meaning(entry, at)));
            for (List<String> row : entry.firstRows()) {
                column.add(Controls.label(row.get(at), "first-cell"));
            }
            for (int line = 0; line < column.size(); line++) {
                GridPane.setConstraints(column.get(line), at, line);
            }
            cells.addAll(column);
        }
        return cells;
    }

    private Node meaning(ImportEntry entry, int at) {
        RecognisedFile file = entry.recognition().orElseThrow();
        RecognisedFile.ColumnMatch match = file.columns().get(at);
        Optional<String> candidate = model.remediesFor(entry).stream()
                .filter(remedy -> remedy.value().equals(match.theirs()))
                .map(ImportNeedRemedy::subject)
                .findFirst();
        boolean unknown = file.unknownColumns().contains(match.theirs());
        String text = candidate
                .map(column -> UniverseColumnType.label(column) + "?")
                .orElse(
                        match.ours().isEmpty()
                                ? "Not used"
                                : unknown ? "Kept as it is" : UniverseColumnType.label(match.ours()));
        MenuButton menu = Controls.styled(
                new MenuButton(text), "meaning", candidate.isPresent() ? "doubtful" : unknown ? "optional" : "met");
        menu.setId("meaning-" + at);
        menu.setMnemonicParsing(false);
        menu.setAccessibleText(match.theirs() + " is read as " + text);
        menu.setDisable(file.choices().isEmpty());
        menu.getItems().add(Controls.menuItem("Not used", () -> model.map(match.theirs(), "")));
        file.choices()
                .forEach(choice -> menu.getItems()
                        .add(Controls.menuItem(
                                UniverseColumnType.label(choice), () -> model.map(match.theirs(), choice))));
        return menu;
    }
}
