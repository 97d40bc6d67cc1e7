package org.reweigh.files.importing;

import java.util.List;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Schema;

/** Knows one kind of file, and makes clean rows of it. */
interface Recipe {
    /** Its columns. */
    Schema schema();

    /** The layout to look for, given the schema with the user's mapping. */
    default Layout layout(Schema schema) {
        return schema;
    }

    /** The tables that it fills, the chief one first. */
    default List<String> tables() {
        return List.of(schema().table());
    }

    /** Whether a file that has the needed columns is of this kind, when the user hasn't named a table. */
    default boolean claims(Header header) {
        return true;
    }

    /** What the file is, in words. */
    String kind(Header header);

    /** How its vendor writes dates and numbers, for a file that doesn't show it. */
    default Notation notation(Header header) {
        return Notation.UNSTATED;
    }

    default List<Recognition.Need> needs(Conversion file) {
        return List.of();
    }

    void convert(Conversion file);
}
