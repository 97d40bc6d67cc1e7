package org.reweigh.ui.model;

import org.reweigh.core.analysis.Standing;

/** A word on a coloured ground. */
public record Badge(String text, Tone tone) {
    public static Badge of(Standing standing) {
        return new Badge(standing.label(), Tone.of(standing));
    }

    @Override
    public String toString() {
        return text;
    }
}
