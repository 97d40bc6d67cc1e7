package org.reweigh.app.data;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;

/**
 * A suggested fix for one data warning: evidence to look at, and perhaps a row to add. Get one from
 * {@link DataFixer#fixFor}.
 *
 * @param label for a button or a heading, such as {@code Add a 2-for-1 split}
 * @param evidence the days, rows or near matches behind the warning
 * @param addition empty if the user must fix it in their own files
 */
public record DataFix(String label, Evidence evidence, Optional<Addition> addition) {

    /**
     * A small table of text, ready to show.
     *
     * @param marked the row that the warning is about, or -1
     */
    public record Evidence(List<String> columns, List<List<String>> rows, int marked) {}

    /**
     * A row that {@link DataFixer#apply} adds.
     *
     * @param table {@code corrections}, {@code holidays}, {@code actions}, or {@code edits} for a share count
     * @param cells by column, in order: dates, numbers and text
     * @param editable the column whose number is only a suggestion, for the user to confirm or change; or empty
     */
    public record Addition(String table, Map<String, Object> cells, String editable) {

        /** The suggested number, or NaN if there is none. */
        public double value() {
            return cells.get(editable) instanceof Double number ? number : Double.NaN;
        }

        /** The same row with the user's own close or ratio. */
        public Addition withValue(double value) {
            if (editable.isEmpty() || !(value > 0) || Double.isInfinite(value)) {
                throw new InvalidRequestException(
                        editable.isEmpty()
                                ? "This fix takes no number."
                                : "The " + editable + " must be a number above 0.");
            }
            return with(editable, value);
        }

        /** The same row with a reason and a name, if its table has room for them. */
        public Addition signed(String reason, String by) {
            return cells.containsKey("by") ? with("reason", reason).with("by", by) : this;
        }

        /** The same change as an edit; empty for a holiday. */
        public Optional<DataEdit> asEdit() {
            String symbol = String.valueOf(cells.get("symbol"));
            LocalDate date =
                    (LocalDate) requireNonNull(cells.values().iterator().next());
            return switch (table) {
                case "corrections" -> Optional.of(new DataEdit.SetClose(symbol, date, value()));
                case "actions" ->
                    Optional.of(new DataEdit.AddAction(new CorporateAction(
                            date,
                            symbol,
                            editable.isEmpty() ? ActionType.DELETE : ActionType.SPLIT,
                            value(),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            "",
                            FileLocation.of(FilePrecedence.EDITS))));
                case "edits" ->
                    Optional.of(new DataEdit.SetValue(
                            symbol, date, date, UniverseColumnType.SHARES, CellValues.format(value())));
                default -> Optional.empty();
            };
        }

        private Addition with(String column, Object value) {
            Map<String, Object> changed = new LinkedHashMap<>(cells);
            changed.put(column, value);
            return new Addition(table, Collections.unmodifiableMap(changed), editable);
        }
    }
}
