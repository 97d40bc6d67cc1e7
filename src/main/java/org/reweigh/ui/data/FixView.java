package org.reweigh.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.reweigh.app.Fix;
import org.reweigh.core.rules.MissingColumn;
import org.reweigh.core.text.Words;
import org.reweigh.ui.control.Form;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.look.ViewContext;

/** The panels that offer remedies on the Data page. */
final class FixView {
    private FixView() {}

    /** The evidence for the picked problem, beside the row that would mend it. */
    static Node fix(FixViewModel model, ViewContext context) {
        VBox offer = Parts.panel();
        ObservableValue<Optional<Fix.Addition>> addition = model.addition();
        addition.subscribe(row ->
                offer.getChildren().setAll(row.map(found -> form(model, found)).orElse(List.of())));
        return Parts.shownIf(
                model.fix().map(Optional::isPresent),
                Parts.styled(
                        Parts.charts(
                                Parts.styled(new GridView("Evidence", model.evidence(), context), "evidence"),
                                Parts.shownIf(addition.map(Optional::isPresent), offer)),
                        "fix"));
    }

    private static List<Node> form(FixViewModel model, Fix.Addition addition) {
        Form form = new Form();
        if (!addition.editable().isEmpty()) {
            form.row(Words.capitalized(addition.editable()), field(model.value()));
        }
        if (addition.cells().containsKey("by")) {
            form.row("Reason", field(model.reason())).row("By", field(model.by()));
        }
        return List.of(
                Parts.wrapping(Parts.label(model.fix().get().orElseThrow().label(), "panel-title")),
                Parts.wrapping(Parts.label(FixViewModel.describe(addition), "muted")),
                form,
                Parts.button("Add the row", model::apply, Styles.ACCENT),
                Parts.wrapping(Parts.label(model.error(), "error")));
    }

    private static TextField field(StringProperty text) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(text);
        return field;
    }

    /** The columns that the rule book needs and the data lacks, with where each can be had. */
    static Node missingColumns(FixViewModel model) {
        VBox panel = Parts.styled(new VBox(), "panel");
        ObservableValue<List<MissingColumn>> missing = model.missingColumns();
        missing.subscribe(columns -> {
            panel.getChildren().setAll(Parts.label("The rule book needs columns that the data lacks", "panel-title"));
            for (MissingColumn column : columns) {
                HBox row = Parts.bar(
                        Parts.whole(Parts.label(column.column(), "panel-title")),
                        Parts.wrapping(Parts.label(column.source())),
                        Parts.spring());
                if (column.canBeWaived()) {
                    row.getChildren()
                            .add(Parts.button("Waive \"" + column.screenLabel() + "\"", () -> model.waive(column)));
                }
                panel.getChildren().add(row);
            }
        });
        return Parts.shownIf(missing.map(columns -> !columns.isEmpty()), panel);
    }
}
