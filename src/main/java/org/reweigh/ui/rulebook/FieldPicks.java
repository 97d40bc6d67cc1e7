package org.reweigh.ui.rulebook;

import java.util.Optional;
import org.reweigh.app.drafting.Field;
import org.reweigh.ui.model.Pick;

/** Makes a drop-down list's content from a field. */
final class FieldPicks {
    private FieldPicks() {}

    static Pick of(Field field) {
        return new Pick(
                        field.options().entrySet().stream()
                                .map(option -> new Pick.Item(option.getKey(), option.getValue()))
                                .toList(),
                        Optional.empty())
                .showing(field.value());
    }
}
