package org.reweigh.ui.model;

import org.reweigh.core.review.MembershipOutcome;

/** What a colour means. Words or a mark always say it too. */
public enum ColourRole {
    NORMAL,
    MUTED,
    GOOD,
    BAD,
    /** What the step on show has changed. */
    ACTIVE,
    /** What an earlier step has settled. */
    DEEP;

    public static ColourRole of(MembershipOutcome outcome) {
        return switch (outcome) {
            case ADDED -> GOOD;
            case DELETED, EXCLUDED, DROPPED_OUT -> BAD;
            case STAYS, NOT_SELECTED, NOT_CONSIDERED -> MUTED;
        };
    }
}
