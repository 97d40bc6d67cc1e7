package org.reweigh.ui.page.signoff;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.committee.DecisionRecorder;
import org.reweigh.app.committee.DecisionResult;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Sign-off page's form for including or excluding the selected security. */
public final class DecisionViewModel {
    /** What the form is about, and what can be done there. */
    public record Form(String title, String note, boolean open, boolean decided) {}

    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final SignOffSaver saver;
    private final StringProperty name;
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final ObjectBinding<Form> form;

    DecisionViewModel(WorkspaceSession session, UserDialogs dialogs, SignOffSaver saver, StringProperty name) {
        this.session = session;
        this.dialogs = dialogs;
        this.saver = saver;
        this.name = name;
        form = Bindings.createObjectBinding(this::describe, session.snapshot(), session.selected(), saver.busy());
        session.selected().addListener((value, before, now) -> error.set(""));
    }

    public ObservableValue<Form> form() {
        return form;
    }

    public StringProperty reason() {
        return reason;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    private Form describe() {
        WorkspaceSnapshot shown = session.snapshot().get().orElse(null);
        Review review = shown == null ? null : shown.review().orElse(null);
        Security security = session.selected().get().orElse(null);
        if (shown == null || review == null || review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return new Form("Decide", "This index has no reviews, so its rules alone decide.", false, false);
        }
        if (!shown.origin().scenario().isEmpty()) {
            return new Form("Decide", "This is a scenario. Go back to the real review to decide.", false, false);
        }
        if (security == null) {
            return new Form("Decide", "Select a security on any page, or find one in the search box.", false, false);
        }
        Decision decision = review.decisions().get(security);
        String note = decision != null
                ? (decision.kind() == Decision.Kind.INCLUDE ? "Included" : "Excluded")
                        + (decision.by().isEmpty() ? "." : " by " + decision.by() + ".")
                : "No decision. By the rules it is "
                        + (review.outcome(security) == Review.Outcome.SELECTED ? "selected." : "not selected.");
        return new Form(
                "Decide on " + review.symbol(security), note, !saver.busy().get(), decision != null);
    }

    /** With no kind, it clears the decision. */
    public void decide(Optional<Decision.Kind> kind) {
        if (!form.get().open()) {
            return;
        }
        WorkspaceSnapshot shown = session.snapshot().get().orElseThrow();
        Review review = shown.review().orElseThrow();
        Security security = session.selected().get().orElseThrow();
        String symbol = security.symbol(review.scheduled().referenceDay());
        if (!CommitteeDecisions.securityFor(symbol, review.scheduled(), review.asOf(), review.market())
                .equals(Optional.of(security))) {
            error.set("This security isn't listed as " + symbol + " at this review, so no decision can name it.");
            return;
        }
        DecisionRecorder decisions = new DecisionRecorder(shown.workbench().folder());
        if (name.get().isBlank()) {
            error.set(SignOffSaver.NO_NAME);
            return;
        }
        String why = reason.get();
        String by = name.get();
        error.set("");
        saver.run(
                progress -> decisions.decide(ReviewId.of(review), symbol, kind, why, by, progress),
                decided -> {
                    reason.set("");
                    tell(decided);
                    if (decided.changed()) {
                        session.addUndoableEdit("decision on " + symbol, () -> undo(decisions, decided));
                    }
                },
                error::set);
    }

    private void undo(DecisionRecorder decisions, DecisionResult decided) {
        saver.run(
                progress -> decisions.undo(decided, progress),
                this::tell,
                why -> session.report(ErrorReport.of("The decision wasn't undone.", new InvalidRequestException(why))));
    }

    private void tell(DecisionResult decided) {
        dialogs.notifyUser(decided.sentence());
    }
}
