package org.reweigh.ui.data;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The Data page. */
public final class DataView {
    private DataView() {}

    public static Region of(DataViewModel model, ViewContext context) {
        HBox date = Parts.whole(Parts.bar(
                Parts.label("As at", "muted"),
                new DateField("Date of the data", model.date(), TradingCalendar::covers, model::chooseDate)));
        return Parts.page(model, date, new GridView("Data", model.table(), context, Segments.of(model.listing())));
    }
}
