package org.reweigh.ui.model;

import org.reweigh.core.review.MembershipOutcome;

/** The meaning of a colour in badges and charts. Colour is never the only cue. */
public enum ColourRole {
    NORMAL,
    MUTED,
    GOOD,
    BAD,
    /** Changed by the current step. */
    ACTIVE,
    /** Settled by an earlier step. */
    DEEP;

    public static ColourRole of(MembershipOutcome outcome) {
        return switch (outcome) {
            case ADDED -> GOOD;
            case DELETED, EXCLUDED, DROPPED_OUT -> BAD;
            case STAYS, NOT_SELECTED, NOT_CONSIDERED -> MUTED;
        };
    }
}
