package org.reweigh.core.importing;

/**
 * A question for the user.
 *
 * @param reason why it is asked, as a sentence
 */
public record ImportQuestion(Kind kind, String reason) {
    /** The option that answers it. */
    public enum Kind {
        TABLE,
        MAPPING,
        SYMBOL,
        AS_OF,
        INDEX
    }
}
