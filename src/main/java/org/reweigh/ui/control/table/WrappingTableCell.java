package org.reweigh.ui.control.table;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableContentRow;

/** One cell of a table. Text that is too long for its column wraps, so nothing is cut off. */
final class WrappingTableCell extends TableCell<TableContentRow, TableContentRow> {

    private final int column;
    private @Nullable Label badge;

    WrappingTableCell(int column, TableContent.Kind kind) {
        this.column = column;
        getStyleClass().add(EnglishText.id(kind) + "-cell");
        setMnemonicParsing(false);
        setWrapText(kind == TableContent.Kind.LONG || kind == TableContent.Kind.PROSE);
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
    protected void updateItem(@Nullable TableContentRow row, boolean empty) {
        super.updateItem(row, empty);
        if (row == null || empty || column >= row.content().columns().size()) {
            setText(null);
            setGraphic(null);
            return;
        }
        String text = row.text(column);
        if (row.value(column) instanceof Badge shown) {
            badge = badge == null ? Controls.badge(shown) : badge;
            Controls.showBadge(badge, shown);
            setText(null);
            setGraphic(badge);
        } else if (row.value(column) instanceof LabelledAction action) {
            setText(null);
            setGraphic(Controls.button(action.label(), action.run(), "cell-button"));
        } else {
            setText(text);
            double share = row.content().columns().get(column).bar().applyAsDouble(row.index());
            setGraphic(Double.isNaN(share) ? null : bar(share));
        }
        setAccessibleText(text);
    }

    private static Node bar(double share) {
        Region filled = new Region();
        HBox track = Controls.styled(new HBox(filled), "cell-bar");
        filled.prefWidthProperty().bind(track.widthProperty().multiply(share));
        return track;
    }
}
