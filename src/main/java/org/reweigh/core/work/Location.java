package org.reweigh.core.work;

/**
 * A place in the user's files.
 *
 * @param file relative to the workspace, or empty
 * @param line from 1, or 0 for the whole file
 * @param column a column's name or a JSON key, or empty
 */
public record Location(String file, long line, String column) {
    public static final Location NOWHERE = new Location("", 0, "");

    public static Location of(String file) {
        return new Location(file, 0, "");
    }

    public Location inColumn(String name) {
        return new Location(file, line, name);
    }

    @Override
    public String toString() {
        String part = file.endsWith(".json") ? ", key " : ", column ";
        return file + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : part + column);
    }
}
