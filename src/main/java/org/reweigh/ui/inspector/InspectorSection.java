package org.reweigh.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Controls;

/**
 * A heading and its lines in the inspector. Line nodes are reused, because styling new ones would slow each selection.
 */
final class InspectorSection<T> extends VBox {
    /** One line's node, and how it is filled. */
    record Line<T>(Node node, Consumer<T> fill) {}

    private final List<Line<T>> lines = new ArrayList<>();
    private final Supplier<Line<T>> newLine;

    InspectorSection(String heading, Supplier<Line<T>> newLine, Node... leading) {
        this.newLine = newLine;
        getChildren().add(Controls.label(heading, "section"));
        getChildren().addAll(leading);
        managedProperty().bind(visibleProperty());
    }

    void show(List<T> items) {
        setVisible(!items.isEmpty());
        while (lines.size() < items.size()) {
            Line<T> line = newLine.get();
            line.node().managedProperty().bind(line.node().visibleProperty());
            lines.add(line);
            getChildren().add(line.node());
        }
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).node().setVisible(i < items.size());
            if (i < items.size()) {
                lines.get(i).fill().accept(items.get(i));
            }
        }
    }
}
