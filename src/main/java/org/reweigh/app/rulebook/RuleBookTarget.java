package org.reweigh.app.rulebook;

import java.time.LocalDate;

/**
 * Which index a saved rule book is to apply to, and from when.
 *
 * @param index the id of the index that is added or changed
 * @param date the base date of a new index, or the first day of an edition
 */
public record RuleBookTarget(Kind kind, String index, LocalDate date) {
    /** Which index follows the saved rule book. */
    public enum Kind {
        NEW_INDEX,
        EDITION,
        WHOLE_HISTORY,
        /** Only those that name its file already. */
        FILE_ONLY
    }
}
