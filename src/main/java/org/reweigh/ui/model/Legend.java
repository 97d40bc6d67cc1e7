package org.reweigh.ui.model;

import java.util.Optional;

/** One entry of a chart's key. Without a tone it is the outline of earlier values. */
public record Legend(String label, Optional<Tone> tone) {
    public static Legend of(String label, Tone tone) {
        return new Legend(label, Optional.of(tone));
    }

    public static Legend outline(String label) {
        return new Legend(label, Optional.empty());
    }
}
