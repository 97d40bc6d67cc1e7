package org.reweigh.app.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.reweigh.app.data.CellValues;
import org.reweigh.core.edit.DataEdit;

/**
 * One way to mend what a warning reports.
 *
 * @param label what it does; if it takes a number, up to that number
 * @param value the suggested number as text, which may be empty; none if it takes no number
 * @param usual whether it is the one to apply to many warnings of a kind at once
 * @param edits makes its edits from the number that the user typed
 */
public record ProblemRemedy(
        String label, Optional<String> value, boolean usual, BiFunction<EditRequests, String, List<DataEdit>> edits) {
    static ProblemRemedy of(String label, Function<EditRequests, List<DataEdit>> edits) {
        return new ProblemRemedy(label, Optional.empty(), false, (requests, typed) -> edits.apply(requests));
    }

    /** The suggestion may be NaN. */
    static ProblemRemedy withNumber(
            String label, double suggestion, BiFunction<EditRequests, String, List<DataEdit>> edits) {
        return new ProblemRemedy(label, Optional.of(CellValues.format(suggestion)), false, edits);
    }

    ProblemRemedy asUsual() {
        return new ProblemRemedy(label, value, true, edits);
    }

    /** Its edits, with the suggested number. */
    public List<DataEdit> suggested(EditRequests requests) {
        return edits.apply(requests, value.orElse(""));
    }

    /** Its label with the suggested number, for a list. */
    public String summary() {
        return label.replaceFirst(":$", "")
                + value.map(number -> number.isEmpty() ? "…" : " " + number).orElse("");
    }
}
