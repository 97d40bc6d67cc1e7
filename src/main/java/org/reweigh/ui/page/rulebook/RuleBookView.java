package org.reweigh.ui.page.rulebook;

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
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Rule book page. */
public final class RuleBookView {
    private RuleBookView() {}

    public static Region of(RuleBookViewModel model, ViewContext context) {
        Region text = Controls.shownIf(model.draft().map(Optional::isEmpty), text(model));
        StackPane page = new StackPane();
        model.draft().subscribe(draft -> {
            page.getChildren().setAll(text);
            draft.ifPresent(open -> page.getChildren().add(form(model, open, context)));
        });
        return page;
    }

    private static Region text(RuleBookViewModel model) {
        VBox sections = Controls.styled(new VBox(), "rule-text");
        model.sections()
                .subscribe(now -> sections.getChildren()
                        .setAll(now.stream()
                                .flatMap(section -> Stream.concat(
                                        Stream.of(
                                                Controls.label(section.heading().toUpperCase(Locale.ROOT), "section")),
                                        section.sentences().stream()
                                                .map(sentence -> Controls.wrapping(Controls.label(sentence)))))
                                .toList()));
        Button copy = Controls.button("Edit a copy…", model::editCopy, Styles.ACCENT);
        model.draft().addListener((value, before, now) -> {
            if (now.isEmpty()) {
                Platform.runLater(copy::requestFocus);
            }
        });
        return Controls.page(
                model,
                Controls.unshrinkable(new DropDownList("Rule book", model.books(), model::choose)),
                Controls.shownIf(
                        model.readable(),
                        Controls.bar(
                                copy,
                                Controls.shownIf(model.ownFile(), Controls.button("Edit this file…", model::editFile)),
                                Controls.shownIf(
                                        model.comparable(), Controls.button("Compare histories", model::compare)),
                                Controls.button("Copy text", model::copyText))),
                Controls.panel(scrolling(sections)));
    }

    private static Region form(RuleBookViewModel page, RuleBookDraftViewModel model, ViewContext context) {

        Button compare = Controls.button("Compare histories", page::compare);
        compare.disableProperty().bind(model.blocked());
        Button save = Controls.button("", model::save, Styles.ACCENT);
        save.textProperty()
                .bind(model.tab().chosen().map(tab -> tab.equals(RuleBookDraftViewModel.SAVE) ? "Save" : "Save…"));

        save.disableProperty().bind(model.blocked().and(model.tab().chosen().isEqualTo(RuleBookDraftViewModel.SAVE)));
        VBox effect = Controls.panel(
                Controls.bar(
                        Controls.unshrinkable(Controls.label("Effect as", "panel-title")),
                        new DropDownList("Effect as", model.use(), model::chooseUse)),
                Controls.message(model.preview().sentence()),
                Controls.message(model.preview().error(), "error"));
        VBox.setVgrow(effect, Priority.NEVER);
        HBox tabs = SegmentedButtons.of(model.tab());
        Platform.runLater(tabs.getChildren().get(0)::requestFocus);
        VBox right = Controls.styled(
                new VBox(effect, new TablePanel("Weights", model.preview().table(), context)), "rule-effect");
        HBox.setHgrow(right, Priority.ALWAYS);
        return Controls.styled(
                new VBox(
                        Controls.bar(
                                Controls.label("Draft rule book", "page-title"),
                                Controls.horizontalSpacer(),
                                compare,
                                Controls.button("Discard", page::discard),
                                save),
                        tabs,
                        Controls.charts(
                                Controls.styled(
                                        Controls.panel(scrolling(new VBox(
                                                new RuleBookFormView(model),
                                                Controls.message(model.sentences(), "muted", "answer")))),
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
