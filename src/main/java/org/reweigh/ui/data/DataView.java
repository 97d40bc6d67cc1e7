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

    public static Region of(DataViewModel model, ViewContext context, Runnable importFiles) {
        HBox controls = Parts.whole(Parts.bar(
                Parts.label("As at", "muted"),
                new DateField("Date of the data", model.date(), TradingCalendar::covers, model::chooseDate),
                Parts.button("Import files…", importFiles)));
        return Parts.page(
                model,
                controls,
                FixView.missingColumns(model.fixes()),
                new GridView("Data", model.table(), context, Segments.of(model.listing())),
                FixView.fix(model.fixes(), context));
    }
}
