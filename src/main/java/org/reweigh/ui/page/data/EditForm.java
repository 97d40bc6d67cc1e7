package org.reweigh.ui.page.data;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.DateParser;

/** One kind of change on the Data page, as functions of what the user has entered so far. It keeps no state, so any thread may call it. */
interface EditForm {
    /** What has been entered, by field. */
    record Values(Map<String, String> byKey) {
        static Values of(String... keysAndValues) {
            Map<String, String> all = new HashMap<>();
            for (int at = 0; at < keysAndValues.length; at += 2) {
                all.put(keysAndValues[at], keysAndValues[at + 1]);
            }
            return new Values(all);
        }

        String get(String key) {
            return byKey.getOrDefault(key, "");
        }

        boolean has(String... keys) {
            return Stream.of(keys).noneMatch(key -> get(key).isBlank());
        }

        Values with(String key, String value) {
            Map<String, String> all = new LinkedHashMap<>(byKey);
            all.put(key, value);
            return new Values(all);
        }

        /** Null if the field is empty. Throws if it holds no date. */
        @Nullable
        LocalDate date(String key) {
            return !has(key)
                    ? null
                    : DateParser.unambiguous(get(key).strip())
                            .orElseThrow(() -> new InvalidRequestException(
                                    "\"" + get(key) + "\" is no date. Write it like 2025-05-30."));
        }
    }

    String title();

    /** A paragraph above the evidence. */
    default String note(Values values) {
        return "";
    }

    /** The label of the button that saves. */
    default String action() {
        return "Save";
    }

    List<EditField> fields(Values values);

    /** The values after one field has changed, with whatever depends on it. */
    default Values changed(String key, Values values) {
        return values;
    }

    default DataEvidence evidence(Values values) {
        return DataEvidence.NONE;
    }

    /** Tries the change. Empty while a needed field is empty. */
    Optional<PlannedChange> plan(Values values, ProgressListener progress);
}
