package org.reweigh.ui.shell;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.Words;
import org.reweigh.ui.control.Parts;

/** The list of pages, each with its headline number. */
final class NavigationView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    NavigationView(ShellViewModel shell, Runnable focusPage) {
        getStyleClass().add("navigation");
        for (Page page : Page.values()) {
            if (page == Page.SCREENS) {
                getChildren().add(Parts.label(shell.captions().reviewHeading(), "section"));
            } else if (page == Page.HISTORY) {
                getChildren().add(Parts.label("INDEX", "section"));
            }
            HBox row = Parts.bar(
                    Parts.whole(Parts.label(page.label(), "page-name")),
                    Parts.spring(),
                    Parts.label(shell.headline(page), "muted"));
            Button button = Parts.styled(new Button("", row), "page-link");
            button.setId(Words.id(page));
            button.setMaxWidth(Double.MAX_VALUE);
            button.accessibleTextProperty().bind(shell.headline(page).map(headline -> page.label() + " " + headline));
            button.setTooltip(
                    new Tooltip(KeyCombination.valueOf(page.shortcut()).getDisplayText()));
            button.setOnAction(event -> {
                shell.goTo(page);
                focusPage.run();
            });
            shell.page().subscribe(current -> button.pseudoClassStateChanged(CURRENT, current == page));
            getChildren().add(button);
        }

        getChildren()
                .addAll(
                        Parts.gap(),
                        Parts.shownIf(
                                shell.start().sampleIsOpen(),
                                Parts.styled(
                                        new VBox(
                                                Parts.wrapping(Parts.label("This sample's data is invented.", "muted")),
                                                Parts.button("Save as my own…", shell.start()::saveSampleAsOwn)),
                                        "sample-note")));
    }
}
