package org.reweigh.ui.rulebook;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Chooser;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The Rule book page. */
public final class RuleBookView {
    private RuleBookView() {}

    public static Region of(RuleBookViewModel model, ViewContext context) {
        Region text = Parts.shownIf(model.draft().map(Optional::isEmpty), text(model));
        StackPane page = new StackPane();
        model.draft().subscribe(draft -> {
            page.getChildren().setAll(text);
            draft.ifPresent(open -> page.getChildren().add(form(model, open, context)));
        });
        return page;
    }

    private static Region text(RuleBookViewModel model) {
        VBox sections = Parts.styled(new VBox(), "rule-text");
        model.sections()
                .subscribe(now -> sections.getChildren()
                        .setAll(now.stream()
                                .flatMap(section -> Stream.concat(
                                        Stream.of(Parts.label(section.heading().toUpperCase(Locale.ROOT), "section")),
                                        section.sentences().stream()
                                                .map(sentence -> Parts.wrapping(Parts.label(sentence)))))
                                .toList()));
        Button copy = Parts.button("Edit a copy…", model::editCopy, Styles.ACCENT);
        model.draft().addListener((value, before, now) -> {
            if (now.isEmpty()) {
                Platform.runLater(copy::requestFocus);
            }
        });
        return Parts.page(
                model,
                Parts.whole(new Chooser("Rule book", model.books(), model::choose)),
                Parts.shownIf(
                        model.readable(),
                        Parts.bar(
                                copy,
                                Parts.shownIf(model.ownFile(), Parts.button("Edit this file…", model::editFile)),
                                Parts.shownIf(model.comparable(), Parts.button("Compare histories", model::compare)),
                                Parts.button("Copy text", model::copyText))),
                Parts.panel(scrolling(sections)));
    }

    private static Region form(RuleBookViewModel page, DraftViewModel model, ViewContext context) {

        Button compare = Parts.button("Compare histories", page::compare);
        compare.disableProperty().bind(model.blocked());
        Button save = Parts.button("", model::save, Styles.ACCENT);
        save.textProperty().bind(model.tab().chosen().map(tab -> tab.equals(DraftViewModel.SAVE) ? "Save" : "Save…"));

        save.disableProperty().bind(model.blocked().and(model.tab().chosen().isEqualTo(DraftViewModel.SAVE)));
        VBox effect = Parts.panel(
                Parts.bar(
                        Parts.whole(Parts.label("Effect as", "panel-title")),
                        new Chooser("Effect as", model.use(), model::chooseUse)),
                Parts.message(model.preview().sentence()),
                Parts.message(model.preview().obstacle(), "error"));
        VBox.setVgrow(effect, Priority.NEVER);
        HBox tabs = Segments.of(model.tab());
        Platform.runLater(tabs.getChildren().get(0)::requestFocus);
        VBox right = Parts.styled(
                new VBox(effect, new GridView("Weights", model.preview().table(), context)), "rule-effect");
        HBox.setHgrow(right, Priority.ALWAYS);
        return Parts.styled(
                new VBox(
                        Parts.bar(
                                Parts.label("Draft rule book", "page-title"),
                                Parts.spring(),
                                compare,
                                Parts.button("Discard", page::discard),
                                save),
                        tabs,
                        Parts.charts(
                                Parts.styled(
                                        Parts.panel(scrolling(new VBox(
                                                new FieldsView(model),
                                                Parts.message(model.sentences(), "muted", "answer")))),
                                        "rule-form"),
                                right)),
                "page");
    }

    private static ScrollPane scrolling(Region content) {
        ScrollPane area = new ScrollPane(content);
        area.setFitToWidth(true);
        area.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        area.setPrefViewportHeight(1);
        VBox.setVgrow(area, Priority.ALWAYS);
        return area;
    }
}
