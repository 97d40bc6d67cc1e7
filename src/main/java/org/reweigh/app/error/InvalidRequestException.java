package org.reweigh.app.error;

/** The user asked for something that the workspace doesn't have. The message says what it has. */
public final class InvalidRequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidRequestException(String message) {
        super(message);
    }
}
