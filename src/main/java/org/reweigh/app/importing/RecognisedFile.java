package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.files.importing.formats.FundPositions;
import org.reweigh.files.workspace.prices.PriceFileLayout;

/**
 * What a file was recognised as.
 *
 * @param options the options given, with a saved mapping if one fits
 * @param kind in words, such as {@code the Nasdaq stock screener}; empty if it wasn't recognised
 * @param columns each of its headers, with what it is read as
 * @param choices the columns that a header may be mapped to
 * @param questions what the user must still answer before it can be imported
 */
public record RecognisedFile(
        Path file,
        ImportOptions options,
        String kind,
        List<ColumnMatch> columns,
        List<String> choices,
        List<ImportQuestion> questions) {

    /** A header, and our name for it; that is empty if the column isn't used. */
    public record ColumnMatch(String theirs, String ours) {}

    /** The headers that are left out, or kept only as columns of the user's own. */
    public List<String> unknownColumns() {
        return columns.stream()
                .filter(column -> column.ours().isEmpty()
                        || !(choices.contains(column.ours())
                                || column.ours().contains(" of ")
                                || column.ours().equals(PriceFileLayout.RESTATED)))
                .map(ColumnMatch::theirs)
                .toList();
    }

    public boolean setsCounts() {
        return options.table().equals(ImportOptions.COUNTS) && choices.contains(FundPositions.SHARES);
    }

    public boolean isReady() {
        return questions.isEmpty();
    }
}
