package org.reweigh.ui.rulebook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.VBox;
import org.reweigh.app.drafting.Field;

/** The lines of the form. A line stays the same node while it is the same field, so that typing isn't interrupted. */
final class FieldsView extends VBox {
    private final DraftViewModel model;
    private Map<List<Object>, FieldView> lines = Map.of();

    FieldsView(DraftViewModel model) {
        this.model = model;
        getStyleClass().add("rule-fields");
        model.fields().subscribe(this::show);
    }

    private void show(List<Field> fields) {
        Map<List<Object>, FieldView> wanted = new LinkedHashMap<>();
        for (Field field : fields) {
            List<Object> key = List.of(field.path(), field.kind(), field.depth(), field.options());
            FieldView line = lines.containsKey(key) ? lines.get(key) : new FieldView(field, model);
            line.show(field);
            wanted.put(key, line);
        }
        lines = wanted;
        List<FieldView> ordered = List.copyOf(wanted.values());
        getChildren().retainAll(ordered);
        for (int i = 0; i < ordered.size(); i++) {
            if (getChildren().indexOf(ordered.get(i)) != i) {
                getChildren().remove(ordered.get(i));
                getChildren().add(i, ordered.get(i));
            }
        }
    }
}
