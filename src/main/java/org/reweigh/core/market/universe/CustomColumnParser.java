package org.reweigh.core.market.universe;

/** A text column of one universe file, which a rule book may want as numbers, dates or yes and no. */
@FunctionalInterface
public interface CustomColumnParser {
    /** A line's cell in the clean form of a type. It refuses if any cell of the column isn't of that type. */
    String parse(long line, UniverseColumnType type);
}
