package org.reweigh.ui.model.chart;

import java.util.List;
import java.util.function.Supplier;
import org.reweigh.core.market.Security;
import org.reweigh.ui.model.ColourRole;

/** The data of a treemap, largest first. */
public record TreemapData(List<Area> areas, List<LegendEntry> legend) {
    public static final TreemapData EMPTY = new TreemapData(List.of(), List.of());

    /** One security's share. */
    public record Area(Security security, String label, double weight, ColourRole tone, Supplier<String> tip) {}
}
