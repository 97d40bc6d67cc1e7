package org.reweigh.ui.page.settings;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.app.settings.SettingsChange;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.LabelledForm;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.importing.RuleBookNameCell;
import org.reweigh.ui.page.settings.SettingsViewModel.Input;

/** The Settings page: a panel for each subject, and below them the change that waits to be saved. */
public final class SettingsView {
    private static final String DATE = "yyyy-mm-dd";

    private final SettingsViewModel model;

    private SettingsView(SettingsViewModel model) {
        this.model = model;
    }

    public static Region of(SettingsViewModel model) {
        SettingsView view = new SettingsView(model);
        ScrollPane panels = new ScrollPane(Controls.styled(
                new HBox(
                        column(view.base(), view.committee(), view.waivers()),
                        column(view.editions(), view.specialReviews(), view.workspace())),
                "stats"));
        panels.setFitToWidth(true);
        panels.setPrefHeight(0);
        VBox.setVgrow(panels, Priority.ALWAYS);
        Node indexes = Controls.bar(
                Controls.label("Index", "muted"),
                SegmentedButtons.of(model.indexes()),
                Controls.button("Remove this index…", model::removeIndex));
        return Controls.page(
                model,
                indexes,
                panels,
                Controls.shownIf(model.busy(), Controls.label("Trying the change…", "muted")),
                Controls.message(model.error(), "error"),
                view.pending());
    }

    private static Node column(Node... panels) {
        VBox column = Controls.styled(new VBox(panels), "stats");
        column.setPrefWidth(0);
        column.setMinWidth(0);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }

    private static Node panel(String title, String lead, Node... content) {
        VBox panel =
                Controls.panel(Controls.label(title, "panel-title"), Controls.wrapping(Controls.label(lead, "muted")));
        panel.getChildren().addAll(content);
        return panel;
    }

    /** Enter in any of its fields presses its button. */
    private static Node form(LabelledForm fields, String button, Runnable submit) {
        ColumnConstraints growing = new ColumnConstraints();
        growing.setHgrow(Priority.ALWAYS);
        fields.getColumnConstraints().addAll(new ColumnConstraints(), growing);
        fields.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !(event.getTarget() instanceof ComboBoxBase<?> box && box.isShowing())) {
                submit.run();
                event.consume();
            }
        });
        return Controls.styled(new VBox(fields, Controls.button(button, submit)), "mapping");
    }

    private TextField text(Input input, String prompt) {
        TextField text = new TextField();
        text.setId("setting-" + EnglishText.id(input));
        text.setPromptText(prompt);
        text.textProperty().bindBidirectional(model.input(input));
        return text;
    }

    private ComboBox<RuleBookChoice> ruleBooks() {
        ComboBox<RuleBookChoice> box = new ComboBox<>();
        box.setPrefWidth(0);
        box.setButtonCell(new RuleBookNameCell());
        ObservableValue<List<RuleBookChoice>> books = model.ruleBooks();
        box.getProperties().put(RuleBookChoice.class, books); // keeps the mapped value from being garbage-collected
        books.subscribe(choices -> box.getItems().setAll(choices));
        model.index()
                .subscribe(index -> index.ifPresent(shown -> box.getSelectionModel()
                        .select(Math.max(
                                0,
                                box.getItems().stream()
                                        .map(book -> book.rules().id())
                                        .toList()
                                        .indexOf(shown.ruleBook().id())))));
        return box;
    }

    /** The closed list shows only a name, so a warning that comes with the rule book goes below it. */
    private static Node caveat(ComboBox<RuleBookChoice> box) {
        return Controls.message(
                box.valueProperty()
                        .map(book -> book.rules().publication().caveat().isEmpty()
                                ? ""
                                : book.name() + ": "
                                        + book.rules().publication().caveat())
                        .orElse(""),
                "warning-line");
    }

    private Node list(Function<IndexDefinition, Stream<Node>> lines) {
        VBox list = new VBox();
        model.index()
                .subscribe(index -> index.ifPresent(
                        shown -> list.getChildren().setAll(lines.apply(shown).toList())));
        return list;
    }

    private static Node line(String text, String button, Runnable action) {
        Button press = Controls.button(button, action);
        press.setAccessibleText(button + " " + text);
        return Controls.styled(
                Controls.bar(Controls.wrapping(Controls.label(text)), Controls.horizontalSpacer(), press), "need");
    }

    private Node base() {
        return panel(
                "Base",
                "The history starts at this close, at this level.",
                form(
                        new LabelledForm()
                                .row("Base date", text(Input.BASE_DATE, DATE))
                                .row("Base value", text(Input.BASE_VALUE, ""))
                                .row("Total return then", text(Input.TOTAL_RETURN, "the base value"))
                                .row("Tax on dividends", text(Input.WITHHELD, "for the net total return")),
                        "Change the base…",
                        model::changeBase));
    }

    private Node committee() {
        return panel(
                "Committee",
                "Who approves a review, and how many must. With no members, any one person may.",
                form(
                        new LabelledForm()
                                .row("Members", text(Input.MEMBERS, "names, with commas between"))
                                .row("Quorum", text(Input.QUORUM, "every member")),
                        "Change the committee…",
                        model::changeCommittee));
    }

    private Node waivers() {
        return panel("Waivers", "Every security passes a waived screen, and every output says so.", list(index -> {
            Map<String, Screen> screens = new LinkedHashMap<>();
            index.ruleBooks()
                    .forEach(rules -> rules.screens().forEach(screen -> screens.putIfAbsent(screen.id(), screen)));
            return screens.isEmpty()
                    ? Stream.of(Controls.label("This rule book has no screens."))
                    : screens.values().stream()
                            .map(screen -> line(
                                    screen.label() + (index.waives(screen) ? ": waived" : ""),
                                    index.waives(screen) ? "Stop waiving…" : "Waive…",
                                    () -> model.toggleWaiver(screen)));
        }));
    }

    private Node editions() {
        ComboBox<RuleBookChoice> book = ruleBooks();
        return panel(
                "Rule book and editions",
                "An edition takes over at the open of its first day.",
                list(index -> Stream.concat(
                        Stream.of(Controls.wrapping(Controls.label(
                                "From the start: " + index.ruleBook().id() + ", "
                                        + index.ruleBook().title(),
                                "need"))),
                        index.editions().stream()
                                .map(edition -> line(
                                        "From " + edition.from() + ": "
                                                + edition.ruleBook().id() + ", "
                                                + edition.ruleBook().title(),
                                        "Remove…",
                                        () -> model.removeEdition(edition.from()))))),
                form(
                        new LabelledForm()
                                .row("Rule book", book)
                                .row("From", text(Input.EDITION_FROM, DATE + ", or the start")),
                        "Use this rule book…",
                        () -> model.addEdition(book.getValue())),
                caveat(book));
    }

    private Node specialReviews() {
        TextField effective = text(Input.EFFECTIVE_DATE, DATE);
        Controls.focusOnRequest(model.reviewWantsFocus(), effective);
        return panel(
                "Special reviews",
                "An unscheduled rebalance, weighted at the reference date's close.",
                list(index -> index.specialReviews().stream()
                        .map(review -> line(
                                "Effective " + review.effectiveDate() + ", weights of " + review.referenceDate(),
                                "Remove…",
                                () -> model.removeSpecialReview(review.effectiveDate())))),
                form(
                        new LabelledForm()
                                .row("Reference date", text(Input.REFERENCE_DATE, DATE))
                                .row("Effective date", effective),
                        "Add the review…",
                        model::addSpecialReview));
    }

    private Node workspace() {
        ComboBox<RuleBookChoice> book = ruleBooks();
        return panel(
                "Workspace",
                "All its indexes share its data.",
                form(
                        new LabelledForm()
                                .row("New index", text(Input.NEW_ID, "a short name, such as BANK30"))
                                .row("Rule book", book)
                                .row("Base date", text(Input.NEW_BASE_DATE, DATE)),
                        "Add the index…",
                        () -> model.addIndex(book.getValue())),
                caveat(book),
                form(new LabelledForm().row("Workspace's name", text(Input.NAME, "")), "Rename…", model::rename));
    }

    private Node pending() {
        ObservableValue<Boolean> waiting = model.pending().map(Optional::isPresent);
        TextField reason = new TextField();
        reason.setPromptText("Reason, for the audit trail");
        reason.setAccessibleText("Reason");
        reason.textProperty().bindBidirectional(model.reason());
        reason.setOnAction(event -> model.save());
        HBox.setHgrow(reason, Priority.ALWAYS);
        VBox panel = Controls.styled(
                new VBox(
                        Controls.wrapping(
                                Controls.label(describe(change -> List.of(change.description() + "?")), "panel-title")),
                        Controls.message(describe(SettingsChange::effect)),
                        Controls.message(describe(SettingsChange::consequences), "warning-line"),
                        Controls.bar(
                                Controls.unshrinkable(Controls.label("Reason", "muted")),
                                reason,
                                Controls.button("Save", model::save, Styles.ACCENT),
                                Controls.button("Discard", model::discard))),
                "panel",
                "pending-change");
        Controls.shownIf(waiting, panel);
        Node[] origin = {reason};
        waiting.subscribe((before, now) -> {
            if (now && panel.getScene() != null) {
                origin[0] = Objects.requireNonNullElse(panel.getScene().getFocusOwner(), reason);
                reason.requestFocus();
            } else if (panel.isFocusWithin()) {
                origin[0].requestFocus();
            }
        });
        return panel;
    }

    private ObservableValue<String> describe(Function<SettingsChange, List<String>> sentences) {
        return model.pending()
                .map(change -> String.join("\n", change.map(sentences).orElse(List.of())));
    }
}
