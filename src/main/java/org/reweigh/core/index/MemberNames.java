package org.reweigh.core.index;

import java.text.Normalizer;

/** Compares committee members' names. */
public final class MemberNames {
    private MemberNames() {}

    /** Compares names, ignoring case, spacing and Unicode normalization. */
    public static boolean same(String one, String other) {
        return plain(one).equalsIgnoreCase(plain(other));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().replaceAll("\\s+", " ");
    }
}
