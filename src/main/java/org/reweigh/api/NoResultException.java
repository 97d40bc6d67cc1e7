package org.reweigh.api;

import java.util.List;

/** The data or the rules give no result. Its message has a line for each error. */
public final class NoResultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Finding[] findings;

    NoResultException(String message, List<Finding> findings) {
        super(message);
        this.findings = findings.toArray(Finding[]::new);
    }

    /** Every error, and the warnings that were found on the way. */
    public List<Finding> findings() {
        return List.of(findings);
    }
}
