package org.reweigh.ui.page.rulebook;

import java.util.Optional;
import org.reweigh.app.rulebook.form.FormField;
import org.reweigh.ui.model.DropDownChoices;

/** Makes a drop-down list's content from a field. */
final class FormFieldChoices {
    private FormFieldChoices() {}

    static DropDownChoices of(FormField field) {
        return new DropDownChoices(
                        field.options().entrySet().stream()
                                .map(option -> new DropDownChoices.Item(option.getKey(), option.getValue()))
                                .toList(),
                        Optional.empty())
                .showing(field.value());
    }
}
