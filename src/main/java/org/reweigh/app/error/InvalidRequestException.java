package org.reweigh.app.error;

/**
 * Thrown when a request names something that the workspace doesn't have, or is otherwise invalid. Commands exit with
 * status 2.
 */
public final class InvalidRequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidRequestException(String message) {
        super(message);
    }
}
