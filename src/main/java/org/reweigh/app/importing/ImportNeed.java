package org.reweigh.app.importing;

import java.util.List;

/**
 * One thing that an index needs of its data, and whether the workspace or the files of an import have it.
 *
 * @param detail where it comes from, or what follows from its absence
 */
public record ImportNeed(String label, State state, String detail, List<ImportNeedRemedy> remedies) {
    /** {@code OPTIONAL} is absent, and the index runs without it. */
    public enum State {
        MET,
        DOUBTFUL,
        MISSING,
        OPTIONAL
    }
}
