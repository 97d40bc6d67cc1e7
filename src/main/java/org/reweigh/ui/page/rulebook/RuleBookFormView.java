package org.reweigh.ui.page.rulebook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.VBox;
import org.reweigh.app.rulebook.form.FormField;

/** The lines of the form. A line stays the same node while it is the same field, so that typing isn't interrupted. */
final class RuleBookFormView extends VBox {
    private final RuleBookDraftViewModel model;
    private Map<List<Object>, FormFieldView> lines = Map.of();

    RuleBookFormView(RuleBookDraftViewModel model) {
        this.model = model;
        getStyleClass().add("rule-fields");
        model.fields().subscribe(this::show);
    }

    private void show(List<FormField> fields) {
        Map<List<Object>, FormFieldView> wanted = new LinkedHashMap<>();
        for (FormField field : fields) {
            List<Object> key = List.of(field.path(), field.kind(), field.depth(), field.options());
            FormFieldView line = lines.containsKey(key) ? lines.get(key) : new FormFieldView(field, model);
            line.show(field);
            wanted.put(key, line);
        }
        lines = wanted;
        List<FormFieldView> ordered = List.copyOf(wanted.values());
        getChildren().retainAll(ordered);
        for (int i = 0; i < ordered.size(); i++) {
            if (getChildren().indexOf(ordered.get(i)) != i) {
                getChildren().remove(ordered.get(i));
                getChildren().add(i, ordered.get(i));
            }
        }
    }
}
