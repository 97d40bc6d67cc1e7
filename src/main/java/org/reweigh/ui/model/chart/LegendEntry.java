package org.reweigh.ui.model.chart;

import java.util.Optional;
import org.reweigh.ui.model.ColourRole;

/** One entry of a chart's legend. Without a colour, it stands for the outline of earlier values. */
public record LegendEntry(String label, Optional<ColourRole> tone) {
    public static LegendEntry of(String label, ColourRole tone) {
        return new LegendEntry(label, Optional.of(tone));
    }

    public static LegendEntry outline(String label) {
        return new LegendEntry(label, Optional.empty());
    }
}
