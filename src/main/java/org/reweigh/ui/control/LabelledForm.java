package org.reweigh.ui.control;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Labelled controls, one to a row. */
public final class LabelledForm extends GridPane {
    public LabelledForm() {
        getStyleClass().add("form");
    }

    /** The label is also the control's name for a screen reader. */
    public LabelledForm row(String label, Control control, Node... after) {
        Label name = Controls.unshrinkable(Controls.label(label));
        name.setLabelFor(control);
        control.setAccessibleText(label);
        control.setMaxWidth(Double.MAX_VALUE);
        addRow(
                getRowCount(),
                Stream.concat(Stream.of(name, control), Stream.of(after)).toArray(Node[]::new));
        return this;
    }
}
