package org.reweigh.app;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.reweigh.core.market.ColumnSources;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Screen;

/**
 * A column that an index's rule book reads and the data lacks. Get them from {@link Workbench#missingColumns}.
 *
 * @param screen the id of the screen to give to {@link Workbench#waive}; empty if the weights need the column
 * @param blocks whether there is no result without it; otherwise it counts as empty for every security
 * @param source where it can be had, as a sentence
 */
public record MissingColumn(String column, String screen, String screenLabel, boolean blocks, String source) {

    public boolean canBeWaived() {
        return !screen.isEmpty();
    }

    static List<MissingColumn> of(IndexDefinition index, Market market) {
        List<MissingColumn> missing = new ArrayList<>();
        if (index.methodology().maintenance().needsShareCounts()
                && !market.columns().contains(ColumnType.SHARES)) {
            missing.add(new MissingColumn(ColumnType.SHARES, "", "", true, ColumnSources.of(ColumnType.SHARES)));
        }
        for (Screen screen : index.screensInForce()) {
            for (String column : new TreeSet<>(screen.condition().columns())) {
                if (!market.columns().contains(column) && !column.equals(ColumnType.SHARES)) {
                    missing.add(new MissingColumn(
                            column.equals(MarketData.VOLUME) ? "volume" : column,
                            screen.id(),
                            screen.label(),
                            !ColumnType.emptyIsAnAnswer(column),
                            ColumnSources.of(column)));
                }
            }
        }
        return List.copyOf(missing);
    }
}
