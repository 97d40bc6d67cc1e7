package org.reweigh.ui.control;

import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.GridRow;

/** One cell of a table. Text that is too long for its column wraps, so nothing is cut off. */
final class GridCell extends TableCell<GridRow, GridRow> {

    private final int column;
    private final Label badge = Parts.whole(Parts.label(""));

    GridCell(int column, Grid.Kind kind) {
        this.column = column;
        getStyleClass().add(Words.id(kind) + "-cell");
        setMnemonicParsing(false);
        setWrapText(kind == Grid.Kind.LONG || kind == Grid.Kind.PROSE);
    }

    @Override
    protected double computePrefHeight(double width) {
        // The skin takes the bottom padding off twice, and the row needs some for its line.
        return Math.max(
                Math.rint(getFont().getSize() * 2),
                super.computePrefHeight(getTableColumn().getWidth())
                        + 2 * getPadding().getBottom());
    }

    @Override
    protected void updateItem(@Nullable GridRow row, boolean empty) {
        super.updateItem(row, empty);
        if (row == null || empty || column >= row.grid().columns().size()) {
            setText(null);
            setGraphic(null);
            return;
        }
        String text = row.text(column);
        if (row.value(column) instanceof Badge shown) {
            Parts.showBadge(badge, shown);
            setText(null);
            setGraphic(badge);
        } else {
            setText(text);
            setGraphic(null);
        }
        setAccessibleText(text);
    }
}
