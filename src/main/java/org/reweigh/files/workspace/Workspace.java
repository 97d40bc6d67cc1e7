package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.files.workspace.prices.PriceFileSummary;

/**
 * A loaded workspace: its indexes and its market.
 *
 * @param warnings the warnings from loading; the data checks find more
 */
public record Workspace(
        Path folder,
        String name,
        List<IndexDefinition> indexes,
        Market market,
        PriceFileSummary prices,
        List<RecordedEdit> edits,
        List<Problem> warnings) {

    public Workspace with(List<IndexDefinition> otherIndexes, List<Problem> otherWarnings) {
        return new Workspace(folder, name, otherIndexes, market, prices, edits, otherWarnings);
    }
}
