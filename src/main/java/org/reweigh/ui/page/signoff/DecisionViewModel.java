package org.reweigh.ui.page.signoff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.DecisionRecorder;
import org.reweigh.app.committee.DecisionResult;
import org.reweigh.app.committee.VoteRecorder;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Sign-off page's form for the selected security: a decision at this review, a change between reviews, or a comment. */
public final class DecisionViewModel {
    /** What the form records. */
    public enum Mode {
        THIS_REVIEW,
        BETWEEN_REVIEWS,
        COMMENT
    }

    /**
     * What the form is about, and what can be done there.
     *
     * @param decided whether the security has a decision or a change that can be taken back
     */
    public record Form(String title, String note, boolean open, boolean decided) {}

    private final SignOffForm page;
    private final WorkspaceSession session;
    private final StringProperty reason = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final SingleChoiceViewModel<Mode> mode = new SingleChoiceViewModel<>(Mode.THIS_REVIEW, () -> error.set(""));
    private final BooleanProperty textWantsFocus = new SimpleBooleanProperty();
    private final ChangeByHandViewModel byHand;
    private final ObjectBinding<Form> form;

    DecisionViewModel(SignOffForm page) {
        this.page = page;
        session = page.session();
        byHand = new ChangeByHandViewModel(page, reason, error);
        mode.offer(List.of(Mode.values()), EnglishText::label);
        form = Bindings.createObjectBinding(
                this::describe,
                session.snapshot(),
                session.selected(),
                page.saver().busy(),
                mode.chosen());
        session.selected().addListener((value, before, now) -> error.set(""));
    }

    public ObservableValue<Form> form() {
        return form;
    }

    public SingleChoiceViewModel<Mode> mode() {
        return mode;
    }

    public ChangeByHandViewModel byHand() {
        return byHand;
    }

    /** The reason, or the comment. */
    public StringProperty reason() {
        return reason;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    public BooleanProperty textWantsFocus() {
        return textWantsFocus;
    }

    /** Makes the form ready to be typed in. */
    public void begin(Mode wanted) {
        mode.choose(wanted);
        textWantsFocus.set(true);
    }

    /**
     * Whether the selected security is in the index: after the review, or now for a change between
     * reviews. Enter records the opposite.
     */
    public ObservableValue<Boolean> inIndex() {
        return Bindings.createBooleanBinding(
                () -> session.selected()
                        .get()
                        .flatMap(security -> session.snapshot()
                                .get()
                                .flatMap(WorkspaceSnapshot::review)
                                .map(review -> mode.chosen().get() == Mode.BETWEEN_REVIEWS
                                        ? byHand.isMember(security)
                                        : review.outcome(security) == Review.Outcome.SELECTED))
                        .orElse(false),
                session.snapshot(),
                session.selected(),
                mode.chosen());
    }

    private Form describe() {
        Review review =
                session.snapshot().get().flatMap(WorkspaceSnapshot::review).orElse(null);
        Security security = session.selected().get().orElse(null);
        boolean free = !page.saver().busy().get();
        if (review == null || !page.shown().origin().scenario().isEmpty()) {
            return new Form(
                    "Decide",
                    review == null ? "" : "This is a scenario. Go back to the real review to decide.",
                    false,
                    false);
        }
        if (mode.chosen().get() == Mode.COMMENT) {
            return new Form(
                    "Comment", "A comment goes into the record and the pack, and changes no figure.", free, false);
        }
        if (mode.chosen().get() == Mode.THIS_REVIEW && review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return new Form(
                    "Decide",
                    "This index has no reviews. To remove or add a name, choose Between reviews.",
                    false,
                    false);
        }
        if (security == null) {
            return new Form("Decide", "Select a security on any page, or find one in the search box.", false, false);
        }
        String title = "Decide on " + review.symbol(security);
        return mode.chosen().get() == Mode.BETWEEN_REVIEWS
                ? new Form(
                        title,
                        byHand.describe(security),
                        free,
                        byHand.latest(security).isPresent())
                : new Form(
                        title,
                        describeDecision(review, security),
                        free,
                        review.decisions().containsKey(security));
    }

    private static String describeDecision(Review review, Security security) {
        Decision decision = review.decisions().get(security);
        return decision != null
                ? (decision.kind() == Decision.Kind.INCLUDE ? "Included" : "Excluded")
                        + (decision.by().isEmpty() ? "." : " by " + decision.by() + ".")
                : "No decision. By the rules it is "
                        + (review.outcome(security) == Review.Outcome.SELECTED ? "selected." : "not selected.");
    }

    /** With no kind, it clears the decision. */
    public void decide(Optional<Decision.Kind> kind) {
        if (!form.get().open()) {
            return;
        }
        Workbench workbench = page.shown().workbench();
        Review review = page.shown().review().orElseThrow();
        Security security = session.selected().get().orElseThrow();
        String symbol = security.symbol(review.scheduled().referenceDay());
        if (!CommitteeDecisions.securityFor(symbol, review.scheduled(), review.asOf(), review.market())
                .equals(Optional.of(security))) {
            error.set("This security isn't listed as " + symbol + " at this review, so no decision can name it.");
            return;
        }
        ReviewId reviewId = ReviewId.of(review);
        String why = reason.get();
        page.signer(error)
                .ifPresent(by -> page.saver()
                        .askAndSave(
                                progress -> DecisionRecorder.consequences(
                                        workbench,
                                        reviewId,
                                        symbol,
                                        kind.map(made -> new Decision(
                                                reviewId.review(),
                                                symbol,
                                                made,
                                                RequiredTextCheck.check(why, "reason"),
                                                by,
                                                FileLocation.NOWHERE)),
                                        progress),
                                kind.map(EnglishText::label).orElse("Clear") + " " + symbol,
                                progress -> new DecisionRecorder(workbench.folder())
                                        .decide(reviewId, symbol, kind, why, by, progress),
                                decided -> {
                                    reason.set("");
                                    page.dialogs().notifyUser(decided.sentence());
                                    if (decided.changed()) {
                                        session.addUndoableEdit("decision on " + symbol, () -> undo(decided));
                                    }
                                },
                                error::set));
    }

    private void undo(DecisionResult decided) {
        Path folder = page.shown().workbench().folder();
        ReviewId reviewId = decided.reviewId();
        page.saver()
                .askAndSave(
                        progress -> DecisionRecorder.consequences(
                                Workbench.openFor(folder, reviewId.index(), progress),
                                reviewId,
                                decided.symbol(),
                                decided.before(),
                                progress),
                        "Undo",
                        progress -> new DecisionRecorder(folder).undo(decided, progress),
                        undone -> page.dialogs().notifyUser(undone.sentence()),
                        page::undoFailed);
    }

    /** The symbol that a comment can be about; empty if no security is selected. */
    public ObservableValue<String> symbol() {
        return session.selected()
                .map(selected -> selected.map(
                                security -> security.symbol(page.shown().asOf()))
                        .orElse(""));
    }

    public void comment(boolean onSecurity) {
        Review review = page.shown().review().orElseThrow();
        Path folder = page.shown().workbench().folder();
        String symbol = onSecurity ? review.symbol(session.selected().get().orElseThrow()) : "";
        String text = reason.get();
        page.signer(error)
                .ifPresent(by -> page.saver()
                        .save(
                                progress -> new VoteRecorder(folder)
                                        .comment(
                                                review.index().id(),
                                                review.scheduled().name(),
                                                review.asOfDate(),
                                                symbol,
                                                text,
                                                by),
                                reviewId -> {
                                    reason.set("");
                                    page.dialogs().notifyUser("Added the comment to the record of " + reviewId + ".");
                                },
                                error::set));
    }
}
