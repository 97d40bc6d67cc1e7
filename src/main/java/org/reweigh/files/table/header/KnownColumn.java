package org.reweigh.files.table.header;

import java.util.List;

/**
 * A column that a table expects, with the header names that it is recognised by.
 *
 * @param aliases its other usual names, best first
 * @param looseAliases names that could also be a user's own column. They match only in a file whose required columns
 *     also have non-standard names
 */
public record KnownColumn(String name, Kind kind, List<String> aliases, List<String> looseAliases) {
    /** What its cells hold. */
    public enum Kind {
        TEXT,
        DATE,
        NUMBER,
        /** A number that may be written as a percentage. */
        FRACTION;

        public boolean isNumber() {
            return this == NUMBER || this == FRACTION;
        }
    }

    public static KnownColumn text(String name, String... aliases) {
        return new KnownColumn(name, Kind.TEXT, List.of(aliases), List.of());
    }

    public static KnownColumn date(String name, String... aliases) {
        return new KnownColumn(name, Kind.DATE, List.of(aliases), List.of());
    }

    public static KnownColumn number(String name, String... aliases) {
        return new KnownColumn(name, Kind.NUMBER, List.of(aliases), List.of());
    }

    public static KnownColumn fraction(String name, String... aliases) {
        return new KnownColumn(name, Kind.FRACTION, List.of(aliases), List.of());
    }

    public KnownColumn withLooseAliases(String... names) {
        return new KnownColumn(name, kind, aliases, List.of(names));
    }
}
