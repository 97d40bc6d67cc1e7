package org.reweigh.ui.page.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.page.data.DataViewModel.TableChoice;
import org.reweigh.ui.theme.ViewContext;

/** The Data page. */
public final class DataView {
    /** The checks whose problems are mended on the Settings page, and on the Sign-off page. */
    private static final Set<String> OF_SETTINGS = Set.of(
            "base_date",
            "calendar",
            "special_review",
            "unused_setting",
            MissingColumn.CHECK,
            "wide_waiver",
            "empty_index",
            "impossible_caps",
            "constituent");

    private static final Set<String> OF_SIGN_OFF = Set.of("approval", "decision", "change");

    /** The part of the page's height that an open form takes. */
    private static final double FORM_SHARE = 0.45;

    /** What the page's buttons lead to elsewhere in the window. */
    public record Links(
            Runnable importFiles, Runnable importReplacing, Node todaysFiles, Runnable settings, Runnable signOff) {}

    private DataView() {}

    public static Region of(DataViewModel model, ViewContext context, Links links) {
        HBox imports = Controls.unshrinkable(Controls.bar(
                links.todaysFiles(), Controls.button("Import files…", links.importFiles(), Styles.ACCENT)));
        MenuButton edits = Controls.unshrinkable(new MenuButton(
                "Change the data",
                null,
                Controls.menuItem("Edit a value…", () -> model.editValue("")),
                Controls.menuItem("Add a corporate action…", model::addAction),
                Controls.menuItem("Define a column…", () -> model.define(""))));
        ObservableValue<TableChoice> choice = model.tableChoice().chosen();
        HBox options = Controls.unshrinkable(Controls.bar(
                Controls.shownIf(choice.map(TableChoice.ACTIONS::equals), SegmentedButtons.of(model.coming())),
                Controls.shownIf(
                        choice.map(chosen -> chosen.compareTo(TableChoice.PROBLEMS) < 0),
                        Controls.bar(
                                Controls.label("Day", "muted"),
                                new DateField(
                                        "Day of the data", model.date(), TradingCalendar::covers, model::chooseDate))),
                Controls.shownIf(choice.map(TableChoice.PROBLEMS::equals), SegmentedButtons.of(model.scope())),
                Controls.shownIf(
                        choice.map(TableChoice.IMPORTS::equals),
                        Controls.button("Replace with newer files…", links.importReplacing()))));
        HBox elsewhere = Controls.bar(
                Controls.shownIf(
                        model.check().map(MissingColumn.CHECK::equals),
                        Controls.button("Define a column…", () -> model.define(""))),
                Controls.shownIf(
                        model.check().map(OF_SETTINGS::contains), Controls.button("Open Settings", links.settings())),
                Controls.shownIf(
                        model.check().map(OF_SIGN_OFF::contains), Controls.button("Open Sign-off", links.signOff())));
        Region form = EditFormView.of(model.form(), elsewhere, context);
        VBox page = Controls.page(
                model,
                imports,
                missingColumns(model, links),
                Controls.bar(SegmentedButtons.of(model.tableChoice()), Controls.horizontalSpacer(), edits),
                Controls.styled(editable(new TablePanel("Data", model.table(), context, options), model), "data-table"),
                form);
        form.prefHeightProperty().bind(page.heightProperty().multiply(FORM_SHARE));
        return page;
    }

    /** A double click or Enter on the universe or the prices opens the form, on the column that was last clicked. */
    private static TablePanel editable(TablePanel table, DataViewModel model) {
        StringProperty heading = new SimpleStringProperty("");
        table.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> heading.set(Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                        .flatMap(node -> node instanceof TableCell<?, ?> cell
                                ? Stream.of(cell.getTableColumn().getText())
                                : Stream.empty())
                        .findFirst()
                        .orElse("")));
        return table.onOpen(row -> {
            if (model.tableChoice().chosen().get().compareTo(TableChoice.ACTIONS) < 0) {
                model.editValue(heading.get());
            }
        });
    }

    /** The columns that the rule book needs and the data lacks, each with the ways to get it. */
    private static Node missingColumns(DataViewModel model, Links links) {
        VBox panel = Controls.styled(new VBox(), "panel");
        ObservableValue<List<MissingColumn>> missing = model.missing().columns();
        missing.subscribe(columns -> {
            panel.getChildren()
                    .setAll(Controls.label("The rule book needs columns that the data lacks", "panel-title"));
            for (MissingColumn column : columns) {
                HBox row = Controls.bar(
                        Controls.unshrinkable(Controls.label(UniverseColumnType.label(column.column()), "panel-title")),
                        Controls.wrapping(Controls.label(column.source())),
                        Controls.horizontalSpacer());
                if (MissingColumnsViewModel.isDefinable(column)) {
                    row.getChildren().add(Controls.button("Define it…", () -> model.define(column.column())));
                }
                row.getChildren().add(Controls.button("Import it…", links.importFiles()));
                if (column.canBeWaived()) {
                    row.getChildren()
                            .add(Controls.button(
                                    "Waive its screen…", () -> model.missing().waive(column)));
                }
                panel.getChildren().add(row);
            }
        });
        return Controls.shownIf(
                missing.flatMap(columns -> model.form().shown().map(form -> !columns.isEmpty() && form.isEmpty())),
                panel);
    }
}
