package org.reweigh.core.market.precedence;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;

/**
 * Says which of two files wins where they disagree. From the weakest: what an import inferred, ordinary files, imports that
 * replace (the later the stronger), and the user's edits. A file's name gives its rank.
 *
 * @param pending the files of an import that is being tried. An ordinary one doesn't yield, so that its clashes are seen
 */
public record FilePrecedence(Set<String> pending) {
    public static final String EDITS = "edits.json";
    public static final String INFERRED = "import_inferred_";

    private static final String REPLACES = "_replace-";
    private static final Pattern INFERRED_NAME = Pattern.compile("[^/]+/" + INFERRED + "[^_]+_\\d{4}-\\d\\d-\\d\\d.*");
    private static final Pattern REPLACING_NAME = Pattern.compile("[^/]+/import_.*" + REPLACES + "(\\d{1,9})\\.csv");

    /** Below 0 for inferred rows, 0 for an ordinary file, and above 0 for one that replaces. */
    public static int rank(String file) {
        if (isInferred(file)) {
            return -1;
        }
        Matcher replacing = file.contains(REPLACES) ? REPLACING_NAME.matcher(file) : null;
        return file.equals(EDITS)
                ? Integer.MAX_VALUE
                : replacing != null && replacing.matches() ? Integer.parseInt(replacing.group(1)) : 0;
    }

    public static boolean isInferred(String file) {
        return file.contains(INFERRED) && INFERRED_NAME.matcher(file).matches();
    }

    /** What the name of an imported file ends with, before its extension, to have a rank. */
    public static String suffix(int rank) {
        return rank > 0 ? REPLACES + rank : "";
    }

    public boolean outranks(String file, String other) {
        return !file.equals(other)
                && rank(file) > rank(other)
                && (file.equals(EDITS) || rank(other) != 0 || !pending.contains(other));
    }

    /** Whether a row is the user's own edit of a share count. */
    public static boolean isEditedCount(UniverseRow row) {
        return row.location().file().equals(EDITS) && row.cells().containsKey(UniverseColumnType.SHARES);
    }
}
