package org.reweigh.ui.model.chart;

import java.util.List;
import java.util.function.Supplier;
import org.reweigh.core.market.Security;

/** The data of a treemap, largest first. */
public record TreemapData(List<Area> areas) {
    public static final TreemapData EMPTY = new TreemapData(List.of());

    /**
     * One security's share.
     *
     * @param group empty for all, if they aren't grouped
     * @param change of its weight, which gives its colour
     */
    public record Area(
            Security security, String label, String group, double weight, double change, Supplier<String> tip) {}
}
