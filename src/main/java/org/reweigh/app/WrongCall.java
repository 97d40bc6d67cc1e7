package org.reweigh.app;

/** The user asked for something that the workspace doesn't have. The message says what it has. */
public final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WrongCall(String message) {
        super(message);
    }
}
