package org.reweigh.app.committee;

import org.reweigh.app.WrongCall;
import org.reweigh.core.text.Figures;

/** Text that a user must give, such as a name or a reason. */
final class Needed {
    private static final int LONGEST = 2000;

    private Needed() {}

    /** On one line, with single spaces. */
    static String text(String text, String what) {
        String plain =
                text.replaceAll("[\\p{Cc}\\p{Z}\\x{FEFF}\\x{200B}]+", " ").strip();
        if (plain.isEmpty()) {
            throw new WrongCall("The " + what + " is empty. Give one: it goes into the audit trail.");
        }
        if (plain.length() > LONGEST) {
            throw new WrongCall(
                    "The " + what + " is longer than " + Figures.count(LONGEST) + " characters. Shorten it.");
        }
        return plain;
    }
}
