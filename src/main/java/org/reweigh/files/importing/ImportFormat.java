package org.reweigh.files.importing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;

/** One kind of file that can be imported: how to recognise it, and how to convert it to clean rows. */
public interface ImportFormat {
    /** Its columns. */
    TableSchema schema();

    /** The layout to look for, given the schema with the user's mapping. */
    default TableLayout layout(TableSchema schema) {
        return schema;
    }

    /** The tables that it fills, the chief one first. */
    default List<String> tables() {
        return List.of(schema().table());
    }

    /** For a format that is no table: a header that stands for the file, if it is of this kind. */
    default Optional<TableHeader> recogniseWhole(TableFile file) {
        return Optional.empty();
    }

    /** Whether it can read a file with this header, even if the user has named its table. */
    default boolean canRead(TableHeader header) {
        return true;
    }

    /** Files of one import are converted in this order, since a later stage reads the rows of the earlier ones. */
    default int stage() {
        return 0;
    }

    /** Whether a file with the required columns is of this kind. Asked only if the user hasn't named a table. */
    default boolean matches(TableHeader header) {
        return true;
    }

    /** The universe's columns that it works out from others. */
    default Set<String> impliedColumns() {
        return Set.of();
    }

    /** Whether it only adds to securities that other files describe. */
    default boolean needsUniverse() {
        return false;
    }

    /** What the file is, in words. */
    String description(TableHeader header);

    /** How its vendor writes dates and numbers, for a file that doesn't show it. */
    default CellNotation notation(TableHeader header) {
        return CellNotation.UNSTATED;
    }

    default List<ImportQuestion> questions(FileConversion file) {
        return List.of();
    }

    void convert(FileConversion file);
}
