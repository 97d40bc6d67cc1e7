package org.reweigh.app.importing;

import java.util.List;

/**
 * One thing that an index needs of its data, and whether the workspace or the files of an import have it.
 *
 * @param detail where it comes from, or what follows from its absence
 */
public record ImportNeed(String label, State state, String detail, List<Remedy> remedies) {
    /** {@code OPTIONAL} is absent, and the index runs without it. */
    public enum State {
        MET,
        DOUBTFUL,
        MISSING,
        OPTIONAL
    }

    /**
     * A way to meet a need.
     *
     * @param entry the place in the list of the entry that it changes; -1 if it waives a screen, or stops waiving it
     * @param subject the needed column, or the screen's id
     * @param value the header to use, or the value for every row
     */
    public record Remedy(Kind kind, String label, int entry, String subject, String value) {}

    /** What a remedy does. */
    public enum Kind {
        USE_COLUMN,
        DECLINE_COLUMN,
        SAME_FOR_ALL,
        TOGGLE_WAIVER
    }
}
