package org.reweigh.core.market.universe;

/** Parses a user's own universe column as numbers, dates or yes/no, when a rule book asks for that type. */
@FunctionalInterface
public interface CustomColumnParser {
    /** The cell on a line, in the clean form of a type. Throws if any cell of the column isn't of that type. */
    String parse(long line, UniverseColumnType type);
}
