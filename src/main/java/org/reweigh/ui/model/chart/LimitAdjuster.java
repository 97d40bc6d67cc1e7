package org.reweigh.ui.model.chart;

import javafx.beans.property.BooleanProperty;

/** What a chart calls when the user moves one of its caps or thresholds. */
public interface LimitAdjuster {
    /** True from the press on a line until its release. */
    BooleanProperty dragging();

    void dragTo(AdjustableLimit moved);

    /** Moves a limit one step up (1) or down (-1). */
    void nudge(AdjustableLimit limit, int direction);

    /** Lets the user type an exact value. */
    void type(AdjustableLimit limit);
}
