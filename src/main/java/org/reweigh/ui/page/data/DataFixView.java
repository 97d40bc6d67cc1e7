package org.reweigh.ui.page.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.app.data.DataFix;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.LabelledForm;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Data page's panels for fixing a warning or waiving a screen. */
final class DataFixView {
    private DataFixView() {}

    /** The evidence for the selected problem, beside the form that adds its fix. */
    static Node fix(DataFixViewModel model, ViewContext context) {
        VBox offer = Controls.panel();
        ObservableValue<Optional<DataFix.Addition>> addition = model.addition();
        addition.subscribe(row ->
                offer.getChildren().setAll(row.map(found -> form(model, found)).orElse(List.of())));
        TablePanel evidence = Controls.styled(new TablePanel("Evidence", model.evidence(), context), "evidence");
        addition.subscribe(row -> HBox.setHgrow(evidence, row.isPresent() ? Priority.NEVER : Priority.ALWAYS));
        return Controls.shownIf(
                model.fix().map(Optional::isPresent),
                Controls.styled(
                        Controls.charts(evidence, Controls.shownIf(addition.map(Optional::isPresent), offer)), "fix"));
    }

    private static List<Node> form(DataFixViewModel model, DataFix.Addition addition) {
        LabelledForm form = new LabelledForm();
        if (!addition.editable().isEmpty()) {
            form.row(EnglishText.capitalized(addition.editable()), field(model.value()));
        }
        if (addition.cells().containsKey("by")) {
            form.row("Reason", field(model.reason())).row("By", field(model.by()));
        }
        return List.of(
                Controls.wrapping(Controls.label(model.fix().get().orElseThrow().label(), "panel-title")),
                Controls.wrapping(Controls.label(DataFixViewModel.describe(addition), "muted")),
                form,
                Controls.button("Add the row", model::apply, Styles.ACCENT),
                Controls.wrapping(Controls.label(model.error(), "error")));
    }

    private static TextField field(StringProperty text) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(text);
        return field;
    }

    /** The columns that the rule book needs and the data lacks, with where each can be had. */
    static Node missingColumns(DataFixViewModel model) {
        VBox panel = Controls.styled(new VBox(), "panel");
        ObservableValue<List<MissingColumn>> missing = model.missingColumns();
        missing.subscribe(columns -> {
            panel.getChildren()
                    .setAll(Controls.label("The rule book needs columns that the data lacks", "panel-title"));
            for (MissingColumn column : columns) {
                HBox row = Controls.bar(
                        Controls.unshrinkable(Controls.label(column.column(), "panel-title")),
                        Controls.wrapping(Controls.label(column.source())),
                        Controls.horizontalSpacer());
                if (column.canBeWaived()) {
                    row.getChildren()
                            .add(Controls.button("Waive \"" + column.screenLabel() + "\"", () -> model.waive(column)));
                }
                panel.getChildren().add(row);
            }
        });
        return Controls.shownIf(missing.map(columns -> !columns.isEmpty()), panel);
    }
}
