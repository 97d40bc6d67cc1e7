package org.reweigh.ui.page.signoff;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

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
        MenuButton export = Controls.unshrinkable(new MenuButton("Export"));
        export.getItems().setAll(exports);
        HBox forms = Controls.styled(new HBox(decision(model.decision()), approval(model.approval())), "stats");
        // Equal halves, whatever they say.
        forms.getChildren().forEach(panel -> ((Region) panel).setMinWidth(0));
        TablePanel table = new TablePanel("Sign-off", model.table(), context, SegmentedButtons.of(model.tableChoice()));
        // A short list leaves its room to the chart below.
        model.table()
                .shown()
                .subscribe(shown -> table.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("short"), shown.rows().size() <= 3));
        Node effect = Controls.shownIf(
                model.effect().map(bars -> !bars.bars().isEmpty()),
                Controls.styled(
                        Controls.charts(Controls.panel(
                                Controls.label("What the decisions do to the weights, in points", "panel-title"),
                                new BarChart("Effect of the decisions", model.effect(), context))),
                        "short"));
        return Controls.page(
                model,
                Controls.unshrinkable(Controls.bar(Controls.label("Your name", "muted"), name, export)),
                forms,
                table,
                effect);
    }

    private static Node decision(DecisionViewModel model) {
        ObservableValue<DecisionViewModel.Form> form = model.form();
        ObservableValue<DecisionViewModel.Mode> mode = model.mode().chosen();
        TextField reason = field("reason", "Reason or comment", model.reason());
        reason.promptTextProperty()
                .bind(mode.map(
                        now -> now == DecisionViewModel.Mode.COMMENT ? "Your comment" : "Reason, for the record"));
        Controls.focusOnRequest(model.textWantsFocus(), reason);
        ChangeByHandViewModel byHand = model.byHand();
        ObservableValue<Boolean> in = model.inIndex();
        // With a decision on record, a reason may be meant for any button, so Enter presses none.
        ObservableValue<Boolean> removes = form.flatMap(now -> in.map(member -> member && !now.decided()));
        ObservableValue<Boolean> adds = form.flatMap(now -> in.map(member -> !member && !now.decided()));
        Button clear = Controls.button("Clear", () -> model.decide(Optional.empty()));
        Button takeBack = Controls.button("Take back", byHand::takeBack);
        List.of(clear, takeBack).forEach(button -> button.disableProperty().bind(form.map(now -> !now.decided())));
        Button onSecurity = Controls.button("", () -> model.comment(true), Styles.ACCENT);
        onSecurity.textProperty().bind(model.symbol().map(symbol -> "Comment on " + symbol));
        VBox buttons = new VBox(
                Controls.shownIf(
                        mode.map(DecisionViewModel.Mode.THIS_REVIEW::equals),
                        Controls.bar(
                                onEnterIf(
                                        adds,
                                        Controls.button(
                                                "Include", () -> model.decide(Optional.of(Decision.Kind.INCLUDE)))),
                                onEnterIf(
                                        removes,
                                        Controls.button(
                                                "Exclude", () -> model.decide(Optional.of(Decision.Kind.EXCLUDE)))),
                                clear)),
                Controls.shownIf(
                        mode.map(DecisionViewModel.Mode.BETWEEN_REVIEWS::equals),
                        wrapped(
                                new DateField(
                                        "At the open of",
                                        byHand.date(),
                                        byHand::allows,
                                        day -> byHand.date().set(Optional.of(day))),
                                onEnterIf(
                                        removes,
                                        Controls.button("Remove…", () -> byHand.change(ChangeByHand.Kind.REMOVE))),
                                onEnterIf(adds, Controls.button("Add…", () -> byHand.change(ChangeByHand.Kind.ADD))),
                                takeBack)),
                Controls.shownIf(
                        mode.map(DecisionViewModel.Mode.COMMENT::equals),
                        wrapped(
                                Controls.shownIf(model.symbol().map(symbol -> !symbol.isEmpty()), onSecurity),
                                onEnterIf(
                                        model.symbol().map(String::isEmpty),
                                        Controls.button("Comment on the review", () -> model.comment(false))))));
        List.of(reason, buttons).forEach(node -> node.disableProperty().bind(form.map(now -> !now.open())));
        return Controls.panel(
                Controls.label(form.map(DecisionViewModel.Form::title), "panel-title"),
                SegmentedButtons.of(model.mode()),
                Controls.wrapping(Controls.label(form.map(DecisionViewModel.Form::note), "muted")),
                Controls.verticalSpacer(),
                reason,
                buttons,
                Controls.message(model.error(), "error"));
    }

    /** Accents a button, which makes it the one that Enter presses, while a condition is true. */
    private static Button onEnterIf(ObservableValue<Boolean> condition, Button button) {
        condition.subscribe(accented -> {
            button.getStyleClass().remove(Styles.ACCENT);
            Controls.styled(button, accented ? new String[] {Styles.ACCENT} : new String[0]);
        });
        button.setUserData(condition); // keeps the binding from being garbage-collected
        return button;
    }

    private static TextField field(String id, String name, StringProperty text) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(name);
        field.textProperty().bindBidirectional(text);
        return field;
    }

    private static FlowPane wrapped(Node... controls) {
        return Controls.styled(new FlowPane(controls), "segments");
    }

    private static Node approval(ApprovalViewModel model) {
        ObservableValue<ApprovalViewModel.State> state = model.state();
        FlowPane members = wrapped();
        state.subscribe(now -> members.getChildren()
                .setAll(now.members().stream().map(Controls::badge).toList()));
        Hyperlink fingerprint = new Hyperlink();
        fingerprint.textProperty().bind(state.map(now -> SignOffStatus.shortFingerprint(now.fingerprint())));
        Controls.withTooltip(fingerprint, () -> "The fingerprint of this review. Click to copy all of it.");
        fingerprint.setOnAction(event -> model.copyFingerprint());
        Button approve = Controls.button("Approve…", () -> model.vote(Vote.Kind.APPROVE), Styles.ACCENT);
        approve.disableProperty().bind(state.map(now -> !now.open()));
        MenuButton otherVote = Controls.unshrinkable(new MenuButton("Other vote"));
        otherVote.disableProperty().bind(state.map(now -> !now.votesOpen()));
        for (Vote.Kind kind : EnumSet.complementOf(EnumSet.of(Vote.Kind.APPROVE))) {
            otherVote.getItems().add(Controls.menuItem(EnglishText.label(kind), () -> model.vote(kind)));
        }
        TextField note = field("vote-note", "Note with the vote", model.note());
        note.setPromptText("Note; a dissent needs one");
        note.disableProperty().bind(state.map(now -> !now.open() && !now.votesOpen()));
        Button other = Controls.button("", model::showOtherDate);
        other.textProperty()
                .bind(state.map(
                        now -> now.otherDate().map(date -> "Show as of " + date).orElse("")));
        return Controls.panel(
                Controls.bar(
                        Controls.label("Vote", "panel-title"),
                        Controls.horizontalSpacer(),
                        Controls.shownIf(
                                state.map(now -> !now.fingerprint().isEmpty()),
                                Controls.bar(Controls.label("Fingerprint", "muted"), fingerprint))),
                Controls.wrapping(Controls.label(state.map(ApprovalViewModel.State::note), "muted")),
                members,
                Controls.verticalSpacer(),
                note,
                wrapped(
                        approve,
                        otherVote,
                        Controls.shownIf(state.map(now -> now.otherDate().isPresent()), other)),
                Controls.message(model.error(), "error"));
    }
}
