package org.reweigh.files.importing.formats;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.files.importing.ImportFormat;

/** The list of all formats that can be imported. */
public final class ImportFormatRegistry {
    /** Vendors' layouts first, since each would also pass for a table of our own. */
    public static final List<ImportFormat> ALL = Stream.of(
                    List.of(new NasdaqScreenerFormat(), new SymbolDirectoryFormat(), new IndexLevelsFormat()),
                    FundHoldingsFormat.ALL,
                    List.of(
                            WorkspaceTableFormat.ACTIONS,
                            new PriceHistoryFormat(),
                            WorkspaceTableFormat.CONSTITUENTS,
                            WorkspaceTableFormat.UNIVERSE))
            .<ImportFormat>flatMap(List::stream)
            .toList();

    private ImportFormatRegistry() {}
}
