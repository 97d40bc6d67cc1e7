package org.reweigh.core.index;

import org.reweigh.core.problem.FileLocation;

/** The committee's decision to include or exclude one security at one review. */
public record Decision(String review, String symbol, Kind kind, String reason, String by, FileLocation location) {
    /** The security is selected whatever it failed, or kept out whatever it passed. */
    public enum Kind {
        INCLUDE,
        EXCLUDE
    }
}
