package org.reweigh.ui.shell;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;

/** The list of pages, each with its headline number. */
final class NavigationView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    NavigationView(ShellViewModel shell, Runnable focusPage) {
        getStyleClass().add("navigation");
        for (PageId page : PageId.values()) {
            if (page == PageId.SCREENS) {
                getChildren().add(Controls.label(shell.captions().reviewHeading(), "section"));
            } else if (page == PageId.HISTORY) {
                getChildren().add(Controls.label("INDEX", "section"));
            }
            HBox row = Controls.bar(
                    Controls.unshrinkable(Controls.label(page.label(), "page-name")),
                    Controls.horizontalSpacer(),
                    Controls.label(shell.headline(page), "muted"));
            Button button = Controls.styled(new Button("", row), "page-link");
            button.setId(EnglishText.id(page));
            button.setMaxWidth(Double.MAX_VALUE);
            button.accessibleTextProperty().bind(shell.headline(page).map(headline -> page.label() + " " + headline));
            Controls.withTooltip(
                    button, () -> KeyCombination.valueOf(page.shortcut()).getDisplayText());
            button.setOnAction(event -> {
                shell.goTo(page);
                focusPage.run();
            });
            shell.page().subscribe(current -> button.pseudoClassStateChanged(CURRENT, current == page));
            getChildren().add(button);
        }

        getChildren()
                .addAll(
                        Controls.verticalSpacer(),
                        Controls.shownIf(
                                shell.start().sampleIsOpen(),
                                Controls.styled(
                                        new VBox(
                                                Controls.wrapping(
                                                        Controls.label("This sample's data is invented.", "muted")),
                                                Controls.button("Save as my own…", shell.start()::saveSampleAsOwn)),
                                        "sample-note")));
    }
}
