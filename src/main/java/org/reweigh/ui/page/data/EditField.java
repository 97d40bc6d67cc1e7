package org.reweigh.ui.page.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * One input of an {@link EditForm}.
 *
 * @param options for a choice or ticks, the labels by value; for text, none
 * @param hint shown in an empty text field
 */
public record EditField(String key, String label, Kind kind, Map<String, String> options, String hint) {
    /** How it is shown. */
    public enum Kind {
        TEXT,
        /** A drop-down list. */
        CHOICE,
        /** Radio buttons. */
        OPTIONS,
        /** A list of check boxes. Its value is the ticked ones, each followed by a line end. */
        TICKS,
        /** One check box. Its value is empty unless it is ticked. */
        FLAG
    }

    static EditField text(String key, String label, String hint) {
        return new EditField(key, label, Kind.TEXT, Map.of(), hint);
    }

    static <T> EditField of(
            Kind kind,
            String key,
            String label,
            Collection<T> options,
            Function<T, String> value,
            Function<T, String> words) {
        Map<String, String> labels = new LinkedHashMap<>();
        options.forEach(option -> labels.put(value.apply(option), words.apply(option)));
        return new EditField(key, label, kind, labels, "");
    }
}
