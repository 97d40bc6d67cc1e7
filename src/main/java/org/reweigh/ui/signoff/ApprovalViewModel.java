package org.reweigh.ui.signoff;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.committee.Approvals;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.Review;
import org.reweigh.files.workspace.Roster;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Choice;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;

/** Approves the review that is on show, and nothing else. */
public final class ApprovalViewModel {
    /**
     * Where the approval stands.
     *
     * @param members each with whether they have approved
     * @param otherDate an as-of date at which an approval still holds
     */
    public record State(
            String fingerprint, String note, List<Badge> members, boolean open, Optional<LocalDate> otherDate) {}

    private final Session session;
    private final Dialogs dialogs;
    private final Saving saving;
    private final StringProperty name;
    private final StringProperty error = new SimpleStringProperty("");
    private final ObjectBinding<State> state;

    ApprovalViewModel(Session session, Dialogs dialogs, Saving saving, StringProperty name) {
        this.session = session;
        this.dialogs = dialogs;
        this.saving = saving;
        this.name = name;
        state = Bindings.createObjectBinding(this::describe, session.snapshot(), session.stale(), saving.busy());
        session.snapshot().addListener((value, before, now) -> error.set(""));
    }

    public ObservableValue<State> state() {
        return state;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    private State describe() {
        Snapshot shown = session.snapshot().get().orElse(null);
        if (shown == null || shown.review().isEmpty()) {
            return new State("", "", List.of(), false, Optional.empty());
        }
        if (!shown.marks().scenario().isEmpty()) {
            return new State("", "A scenario can't be approved.", List.of(), false, Optional.empty());
        }
        SignOff signOff = shown.marks().signOff();
        Optional<String> obstacle = Approvals.obstacle(shown.review().orElseThrow());
        List<String> approved =
                signOff.holding().stream().map(SignOff.Approval::by).toList();
        List<Badge> members = signOff.members().stream()
                .map(member -> approved.stream().anyMatch(by -> Roster.same(by, member))
                        ? new Badge("✓ " + member, Tone.GOOD)
                        : new Badge(member, Tone.MUTED))
                .toList();
        String note = signOff.sentence()
                + (signOff.approved()
                        ? " The files are in " + signOff.frozen().orElseThrow().folder() + "."
                        : "");
        return new State(
                signOff.fingerprint(),
                obstacle.orElse(note),
                members,
                obstacle.isEmpty() && !session.stale().get() && !saving.busy().get(),
                signOff.otherDate());
    }

    public void approve() {
        if (!state.get().open()) {
            return;
        }
        Snapshot shown = session.snapshot().get().orElseThrow();
        Review review = shown.review().orElseThrow();
        LocalDate asOf = review.asOfDate();
        Approvals.Request request = new Approvals.Request(
                review.index().id(),
                review.scheduled().name(),
                asOf,
                state.get().fingerprint(),
                name.get().strip());
        error.set(request.by().isEmpty() ? Saving.NO_NAME : "");
        if (!request.by().isEmpty()
                && dialogs.confirm(
                        "Approve " + review.index().id() + " "
                                + review.scheduled().name() + " as of " + asOf + ", with the fingerprint "
                                + SignOff.brief(request.fingerprint()) + ", as " + request.by()
                                + "? An approval can't be taken back.",
                        "Approve")) {
            saving.run(
                    progress -> new Approvals(shown.workbench().folder()).approve(request, progress),
                    approved -> dialogs.tell(approved.signOff().sentence()),
                    error::set);
        }
    }

    /** Shows the review as of the date that was approved. */
    public void showOtherDate() {
        session.snapshot()
                .get()
                .flatMap(Snapshot::review)
                .ifPresent(review -> state.get()
                        .otherDate()
                        .ifPresent(date -> session.choose(
                                "change of as-of date",
                                new Choice(
                                        review.index().id(), review.scheduled().name(), date))));
    }

    public void copyFingerprint() {
        dialogs.copy(state.get().fingerprint());
        dialogs.tell("Copied the whole fingerprint.");
    }
}
