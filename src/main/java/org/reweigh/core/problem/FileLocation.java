package org.reweigh.core.problem;

/**
 * A place in the user's files.
 *
 * @param file relative to the workspace, or empty
 * @param line from 1, or 0 for the whole file
 * @param column a column's name or a JSON key, or empty
 */
public record FileLocation(String file, long line, String column) {
    public static final FileLocation NOWHERE = new FileLocation("", 0, "");

    public static FileLocation of(String file) {
        return new FileLocation(file, 0, "");
    }

    public FileLocation inColumn(String name) {
        return new FileLocation(file, line, name);
    }

    @Override
    public String toString() {
        String part = file.endsWith(".json") ? ", key " : ", column ";
        return file + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : part + column);
    }
}
