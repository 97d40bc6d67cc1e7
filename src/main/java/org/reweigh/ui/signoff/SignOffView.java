package org.reweigh.ui.signoff;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.rules.Decision;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The Sign-off page. */
public final class SignOffView {
    private SignOffView() {}

    public static Region of(SignOffViewModel model, ViewContext context, List<MenuItem> exports) {
        ComboBox<String> name = new ComboBox<>();
        name.setEditable(true);
        name.setId("your-name");
        name.setAccessibleText("Your name");
        name.getEditor().textProperty().bindBidirectional(model.name());
        model.members().subscribe(members -> {
            // A list that is refilled drops the name that was picked from it.
            if (!members.isEmpty() && !members.equals(name.getItems())) {
                name.getItems().setAll(members);
            }
        });
        MenuButton export = Parts.whole(new MenuButton("Export"));
        export.getItems().setAll(exports);
        HBox forms = Parts.styled(new HBox(decision(model.decision()), approval(model.approval())), "stats");
        // Equal halves, whatever they say.
        forms.getChildren().forEach(panel -> ((Region) panel).setMinWidth(0));
        GridView table = new GridView("Sign-off", model.table(), context, Segments.of(model.listing()));
        Node effect = Parts.shownIf(
                model.effect().map(bars -> !bars.bars().isEmpty()),
                Parts.styled(
                        Parts.charts(Parts.panel(
                                Parts.label("What the decisions do to the weights, in points", "panel-title"),
                                new BarChart("Effect of the decisions", model.effect(), context))),
                        "short"));
        return Parts.page(
                model, Parts.whole(Parts.bar(Parts.label("Your name", "muted"), name, export)), forms, table, effect);
    }

    private static Node decision(DecisionViewModel model) {
        ObservableValue<DecisionViewModel.Form> form = model.form();
        TextField reason = new TextField();
        reason.setId("reason");
        reason.setPromptText("Reason, for the record");
        reason.setAccessibleText("Reason");
        reason.textProperty().bindBidirectional(model.reason());
        Button clear = Parts.button("Clear", () -> model.decide(Optional.empty()));
        clear.disableProperty().bind(form.map(now -> !now.decided()));
        HBox buttons = Parts.bar(
                Parts.button("Include", () -> model.decide(Optional.of(Decision.Kind.INCLUDE))),
                Parts.button("Exclude", () -> model.decide(Optional.of(Decision.Kind.EXCLUDE))),
                clear);
        List.of(reason, buttons).forEach(node -> node.disableProperty().bind(form.map(now -> !now.open())));
        return Parts.panel(
                Parts.label(form.map(DecisionViewModel.Form::title), "panel-title"),
                Parts.wrapping(Parts.label(form.map(DecisionViewModel.Form::note), "muted")),
                reason,
                Parts.gap(),
                buttons,
                Parts.message(model.error(), "error"));
    }

    private static Node approval(ApprovalViewModel model) {
        ObservableValue<ApprovalViewModel.State> state = model.state();
        FlowPane members = Parts.styled(new FlowPane(), "segments");
        state.subscribe(now -> members.getChildren()
                .setAll(now.members().stream().map(Parts::badge).toList()));
        Hyperlink fingerprint = new Hyperlink();
        fingerprint.textProperty().bind(state.map(now -> SignOff.brief(now.fingerprint())));
        fingerprint.setTooltip(new Tooltip("The fingerprint of this review. Click to copy all of it."));
        fingerprint.setOnAction(event -> model.copyFingerprint());
        Button approve = Parts.button("Approve…", model::approve, Styles.ACCENT);
        approve.disableProperty().bind(state.map(now -> !now.open()));
        Button other = Parts.button("", model::showOtherDate);
        other.textProperty()
                .bind(state.map(
                        now -> now.otherDate().map(date -> "Show as of " + date).orElse("")));
        return Parts.panel(
                Parts.bar(
                        Parts.label("Approve", "panel-title"),
                        Parts.spring(),
                        Parts.shownIf(
                                state.map(now -> !now.fingerprint().isEmpty()),
                                Parts.bar(Parts.label("Fingerprint", "muted"), fingerprint))),
                Parts.wrapping(Parts.label(state.map(ApprovalViewModel.State::note), "muted")),
                members,
                Parts.gap(),
                Parts.bar(
                        approve, Parts.shownIf(state.map(now -> now.otherDate().isPresent()), other)),
                Parts.message(model.error(), "error"));
    }
}
