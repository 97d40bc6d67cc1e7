package org.reweigh.ui.page.data;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Data page. */
public final class DataView {
    private DataView() {}

    public static Region of(DataViewModel model, ViewContext context, Runnable importFiles) {
        HBox controls = Controls.unshrinkable(Controls.bar(
                Controls.label("As at", "muted"),
                new DateField("Date of the data", model.date(), TradingCalendar::covers, model::chooseDate),
                Controls.button("Import files…", importFiles)));
        return Controls.page(
                model,
                controls,
                DataFixView.missingColumns(model.fixes()),
                new TablePanel("Data", model.table(), context, SegmentedButtons.of(model.tableChoice())),
                DataFixView.fix(model.fixes(), context));
    }
}
