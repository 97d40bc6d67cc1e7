package org.reweigh.files.importing.formats;

import java.util.List;
import org.reweigh.files.importing.ImportFormat;

/** The list of all formats that can be imported. */
public final class ImportFormatRegistry {
    /** Vendors' layouts first, since each would also pass for a table of our own. */
    public static final List<ImportFormat> ALL = List.of(
            new CompanyFactsFormat(),
            new NasdaqScreenerFormat(),
            new SymbolDirectoryFormat(),
            new IndexLevelsFormat(),
            new SecTickerListFormat(),
            new FundHoldingsFormat(),
            new FundCountsFormat(),
            WorkspaceTableFormat.ACTIONS,
            new PriceHistoryFormat(),
            WorkspaceTableFormat.CONSTITUENTS,
            WorkspaceTableFormat.UNIVERSE);

    private ImportFormatRegistry() {}
}
