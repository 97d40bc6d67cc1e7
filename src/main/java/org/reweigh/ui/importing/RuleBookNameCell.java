package org.reweigh.ui.importing;

import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.rulebook.RuleBookChoice;

/** Shows the chosen rule book by its short name, in a closed list that has no room for its title. */
public final class RuleBookNameCell extends ListCell<RuleBookChoice> {
    @Override
    protected void updateItem(@Nullable RuleBookChoice book, boolean empty) {
        super.updateItem(book, empty);
        setText(book == null || empty ? "Choose…" : book.name());
    }
}
