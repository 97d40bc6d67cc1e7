package org.reweigh.app.importing;

/**
 * A way to meet an {@link ImportNeed}.
 *
 * @param entry the place in the list of the entry that it changes; -1 if it waives a screen, or stops waiving it
 * @param subject the needed column, or the screen's id
 * @param value the header to use, or the value for every row
 */
public record ImportNeedRemedy(Kind kind, String label, int entry, String subject, String value) {
    /** What a remedy does. */
    public enum Kind {
        USE_COLUMN,
        DECLINE_COLUMN,
        SAME_FOR_ALL,
        TOGGLE_WAIVER
    }
}
