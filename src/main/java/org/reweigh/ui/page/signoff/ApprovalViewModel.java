package org.reweigh.ui.page.signoff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.committee.VoteRecorder;
import org.reweigh.core.index.MemberNames;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Sign-off page's form for voting on the current review. */
public final class ApprovalViewModel {
    /**
     * Where the approval stands.
     *
     * @param members each with their vote
     * @param open whether it can be approved
     * @param votesOpen whether other votes can be given
     * @param otherDate an as-of date at which an approval still holds
     */
    public record State(
            String fingerprint,
            String note,
            List<Badge> members,
            boolean open,
            boolean votesOpen,
            Optional<LocalDate> otherDate) {}

    private final SignOffForm page;
    private final WorkspaceSession session;
    private final StringProperty note = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final ObjectBinding<State> state;

    ApprovalViewModel(SignOffForm page) {
        this.page = page;
        session = page.session();
        state = Bindings.createObjectBinding(
                this::describe,
                session.snapshot(),
                session.stale(),
                page.saver().busy());
        session.snapshot().addListener((value, before, now) -> error.set(""));
    }

    /** What goes into the record with the vote. */
    public StringProperty note() {
        return note;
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
            return new State("", "", List.of(), false, false, Optional.empty());
        }
        if (!shown.origin().scenario().isEmpty()) {
            return new State("", "A scenario can't be approved.", List.of(), false, false, Optional.empty());
        }
        SignOffStatus signOff = shown.origin().signOff();
        Optional<String> obstacle = VoteRecorder.whyNotApprovable(shown.review().orElseThrow());
        boolean free = !session.stale().get() && !page.saver().busy().get();
        return new State(
                signOff.fingerprint(),
                obstacle.orElse(SignOffSentences.status(signOff)
                        + signOff.approvedVersion()
                                .map(version -> " The files are in " + version.folder() + ".")
                                .orElse("")
                        + (signOff.frozenAndUnchanged()
                                ? " Nothing has changed since, so there is nothing to approve."
                                : "")),
                signOff.members().stream().map(member -> badge(member, signOff)).toList(),
                free && obstacle.isEmpty() && !signOff.frozenAndUnchanged(),
                free && !signOff.isClosed(),
                signOff.otherDate());
    }

    private static Badge badge(String member, SignOffStatus signOff) {
        return signOff.votes().stream()
                .filter(vote -> MemberNames.same(vote.by(), member) && vote.stands())
                .filter(vote -> vote.state() == Vote.State.HOLDS || signOff.approved())
                .reduce((earlier, later) -> later)
                .map(vote -> vote.kind() == Vote.Kind.APPROVE
                        ? new Badge("✓ " + member, ColourRole.GOOD)
                        : new Badge(member + " " + vote.kind().pastTense(), SignOffPageTables.tone(vote)))
                .orElse(new Badge(member, ColourRole.MUTED));
    }

    /** An approval first lists what it approves, and is of the fingerprint that the page shows. */
    public void vote(Vote.Kind kind) {
        boolean approves = kind == Vote.Kind.APPROVE;
        if (!(approves ? state.get().open() : state.get().votesOpen())) {
            return;
        }
        WorkspaceSnapshot shown = page.shown();
        Review review = shown.review().orElseThrow();
        page.signer(error)
                .map(by -> new VoteRecorder.Request(
                        review.index().id(),
                        review.scheduled().name(),
                        review.asOfDate(),
                        approves ? state.get().fingerprint() : "",
                        kind,
                        note.get(),
                        by))
                .ifPresent(request -> page.saver()
                        .askAndSave(
                                progress -> approves ? question(shown, request, progress) : List.of(),
                                "Approve",
                                progress -> new VoteRecorder(shown.workbench().folder()).vote(request, progress),
                                recorded -> {
                                    note.set("");
                                    page.dialogs().notifyUser(SignOffSentences.status(recorded.signOff()));
                                },
                                error::set));
    }

    private static List<String> question(
            WorkspaceSnapshot shown, VoteRecorder.Request request, ProgressListener progress) {
        ProForma proForma = shown.reviewed().orElseThrow().proForma();
        List<String> paragraphs = new ArrayList<>(List.of(
                "Approve %s as of %s, with the fingerprint %s, as %s?"
                        .formatted(
                                ReviewId.of(proForma.review()),
                                request.asOf(),
                                SignOffStatus.shortFingerprint(request.fingerprint()),
                                request.by()),
                String.join("\n", SignOffSentences.changes(proForma))));
        int unchecked = shown.problemLists().touching().size();
        paragraphs.add(
                unchecked == 0
                        ? "No unchecked warning touches this review."
                        : NumberFormats.count(unchecked, "unchecked warning touches", "unchecked warnings touch")
                                + " this review: see the Data page.");
        proForma.review().missingReferenceCloses().ifPresent(warning -> paragraphs.add(warning.message()));
        paragraphs.add(
                "At the quorum it is frozen, and the index runs this basket. Until then you can change your vote.");
        paragraphs.addAll(VoteRecorder.consequencesOfFreezing(shown.workbench(), proForma.review(), progress));
        return paragraphs;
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
        page.dialogs().copy(state.get().fingerprint());
        page.dialogs().notifyUser("Copied the whole fingerprint.");
    }
}
