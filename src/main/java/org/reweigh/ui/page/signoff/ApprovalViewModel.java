package org.reweigh.ui.page.signoff;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.committee.ApprovalRecorder;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.MemberNames;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Sign-off page's form for approving the current review. */
public final class ApprovalViewModel {
    /**
     * Where the approval stands.
     *
     * @param members each with whether they have approved
     * @param otherDate an as-of date at which an approval still holds
     */
    public record State(
            String fingerprint, String note, List<Badge> members, boolean open, Optional<LocalDate> otherDate) {}

    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final SignOffSaver saver;
    private final StringProperty name;
    private final StringProperty error = new SimpleStringProperty("");
    private final ObjectBinding<State> state;

    ApprovalViewModel(WorkspaceSession session, UserDialogs dialogs, SignOffSaver saver, StringProperty name) {
        this.session = session;
        this.dialogs = dialogs;
        this.saver = saver;
        this.name = name;
        state = Bindings.createObjectBinding(this::describe, session.snapshot(), session.stale(), saver.busy());
        session.snapshot().addListener((value, before, now) -> error.set(""));
    }

    public ObservableValue<State> state() {
        return state;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    private State describe() {
        WorkspaceSnapshot shown = session.snapshot().get().orElse(null);
        if (shown == null || shown.review().isEmpty()) {
            return new State("", "", List.of(), false, Optional.empty());
        }
        if (!shown.origin().scenario().isEmpty()) {
            return new State("", "A scenario can't be approved.", List.of(), false, Optional.empty());
        }
        SignOffStatus signOff = shown.origin().signOff();
        Optional<String> obstacle =
                ApprovalRecorder.whyNotApprovable(shown.review().orElseThrow());
        List<String> approved = signOff.validApprovals().stream()
                .map(SignOffStatus.Approval::by)
                .toList();
        List<Badge> members = signOff.members().stream()
                .map(member -> approved.stream().anyMatch(by -> MemberNames.same(by, member))
                        ? new Badge("✓ " + member, ColourRole.GOOD)
                        : new Badge(member, ColourRole.MUTED))
                .toList();
        String note = SignOffSentences.status(signOff)
                + (signOff.approved()
                        ? " The files are in " + signOff.frozen().orElseThrow().folder() + "."
                        : "");
        return new State(
                signOff.fingerprint(),
                obstacle.orElse(note),
                members,
                obstacle.isEmpty() && !session.stale().get() && !saver.busy().get(),
                signOff.otherDate());
    }

    public void approve() {
        if (!state.get().open()) {
            return;
        }
        WorkspaceSnapshot shown = session.snapshot().get().orElseThrow();
        Review review = shown.review().orElseThrow();
        LocalDate asOf = review.asOfDate();
        ApprovalRecorder.Request request = new ApprovalRecorder.Request(
                review.index().id(),
                review.scheduled().name(),
                asOf,
                state.get().fingerprint(),
                name.get().strip());
        error.set(request.by().isEmpty() ? SignOffSaver.NO_NAME : "");
        if (!request.by().isEmpty()
                && dialogs.confirm(
                        "Approve " + review.index().id() + " "
                                + review.scheduled().name() + " as of " + asOf + ", with the fingerprint "
                                + SignOffStatus.shortFingerprint(request.fingerprint()) + ", as " + request.by()
                                + "? An approval can't be taken back."
                                + review.missingReferenceCloses()
                                        .map(warning -> "\n\n" + warning.message())
                                        .orElse(""),
                        "Approve")) {
            saver.run(
                    progress -> new ApprovalRecorder(shown.workbench().folder()).approve(request, progress),
                    approved -> dialogs.notifyUser(SignOffSentences.status(approved.signOff())),
                    error::set);
        }
    }

    /** Shows the review as of the date that was approved. */
    public void showOtherDate() {
        session.snapshot()
                .get()
                .flatMap(WorkspaceSnapshot::review)
                .ifPresent(review -> state.get()
                        .otherDate()
                        .ifPresent(date -> session.choose(
                                "change of as-of date",
                                new ReviewRequest(
                                        review.index().id(), review.scheduled().name(), date))));
    }

    public void copyFingerprint() {
        dialogs.copy(state.get().fingerprint());
        dialogs.notifyUser("Copied the whole fingerprint.");
    }
}
