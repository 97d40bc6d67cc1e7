package org.reweigh.app.error;

import org.reweigh.core.text.NumberFormats;

/** Validates text that a user must give, such as a name or a reason. */
public final class RequiredTextCheck {
    private static final int LONGEST = 2000;

    private RequiredTextCheck() {}

    /** Returns the text on one line with single spaces. Throws if it is empty or too long. */
    public static String check(String text, String what) {
        String plain =
                text.replaceAll("[\\p{Cc}\\p{Z}\\x{FEFF}\\x{200B}]+", " ").strip();
        if (plain.isEmpty()) {
            throw new InvalidRequestException("The " + what + " is empty. Give one: it goes into the audit trail.");
        }
        if (plain.length() > LONGEST) {
            throw new InvalidRequestException(
                    "The " + what + " is longer than " + NumberFormats.count(LONGEST) + " characters. Shorten it.");
        }
        return plain;
    }
}
