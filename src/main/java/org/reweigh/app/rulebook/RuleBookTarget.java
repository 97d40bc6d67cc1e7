package org.reweigh.app.rulebook;

import java.time.LocalDate;

/**
 * What a draft is to become when it is saved.
 *
 * @param index the id of the index that is added, or that is changed
 * @param date the base date of an index that is added, or the first day of an edition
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
