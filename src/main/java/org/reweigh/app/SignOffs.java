package org.reweigh.app;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.committee.Signature;
import org.reweigh.files.committee.Statement;
import org.reweigh.files.committee.Statements;
import org.reweigh.files.committee.Subject;
import org.reweigh.files.committee.Version;
import org.reweigh.files.workspace.Roster;

/** Where the committee stands on a workspace's reviews. It reads the audit trail as it is now. */
public final class SignOffs {
    private final Workbench workbench;

    SignOffs(Workbench workbench) {
        this.workbench = workbench;
    }

    /** A run under another rule book or more waivers shares the real review's approvals only if it is that very review. */
    public SignOff of(Reviewed reviewed) {
        Review review = reviewed.review();
        SignOff signOff = of(review, Statements.of(reviewed.proForma()), AuditTrail.read(workbench.folder()));
        IndexDefinition own = workbench.index(review.index().id());
        Methodology rules = own.rulesOn(review.market().date(review.scheduled().effectiveDay()));
        boolean sameName = rules.id().equals(review.rules().id())
                && rules.title().equals(review.rules().title());
        return own.equals(review.index()) || (sameName && !signOff.holding().isEmpty())
                ? signOff
                : new SignOff(signOff.fingerprint(), signOff.members(), signOff.quorum(), List.of(), Optional.empty());
    }

    /** For one who has the statement and the trail at hand. */
    public SignOff of(Review review, Statement seen, AuditTrail trail) {
        Subject subject = Subject.of(review);
        Roster roster = Roster.of(workbench.folder(), subject.index());
        List<Version> versions = Version.in(trail, subject);
        LocalDate shown = review.asOfDate();
        Map<LocalDate, Optional<Statement>> known = new HashMap<>(Map.of(shown, Optional.of(seen)));
        Function<LocalDate, Optional<Statement>> asOf =
                date -> known.computeIfAbsent(date, unknown -> statement(review, date));
        List<SignOff.Approval> approvals = Signature.in(trail, subject).stream()
                .map(signature -> judge(signature, versions, roster, shown, asOf))
                .toList();
        Optional<SignOff.Frozen> frozen = versions.stream()
                .reduce((earlier, later) -> later)
                .map(version -> new SignOff.Frozen(
                        version.number(),
                        version.folder(),
                        version.asOf(),
                        version.fingerprint(),
                        asOf.apply(version.asOf())
                                .filter(now -> now.fingerprint().equals(version.fingerprint()))
                                .isPresent()));
        return new SignOff(seen.fingerprint(), roster.members(), roster.quorum(), approvals, frozen);
    }

    /** An approval is judged as of its own date, so later prices can't void it. */
    private static SignOff.Approval judge(
            Signature signature,
            List<Version> versions,
            Roster roster,
            LocalDate shown,
            Function<LocalDate, Optional<Statement>> asOf) {
        BiFunction<SignOff.State, String, SignOff.Approval> approval = (state, words) -> new SignOff.Approval(
                signature.entry().who(),
                signature.entry().when(),
                signature.asOf(),
                signature.fingerprint(),
                state,
                words);
        List<Version> later = versions.stream()
                .filter(version -> version.line() > signature.line())
                .toList();
        Optional<Version> other = later.stream()
                .filter(version -> !version.fingerprint().equals(signature.fingerprint()))
                .findFirst();
        if (other.isPresent()) {
            return approval.apply(SignOff.State.VOID, "").superseded(other.get().number());
        }
        Optional<Statement> now = asOf.apply(signature.asOf());
        if (now.isEmpty()) {
            return approval.apply(SignOff.State.VOID, "void: its date no longer gives a result");
        }
        if (!now.get().fingerprint().equals(signature.fingerprint())) {
            return approval.apply(SignOff.State.VOID, "void after " + signature.changeTo(now.get()));
        }
        if (later.isEmpty() && roster.member(signature.entry().who()).isEmpty()) {
            return approval.apply(SignOff.State.VOID, "void: not a member");
        }
        return signature.asOf().equals(shown)
                ? approval.apply(SignOff.State.HOLDS, "holds")
                : approval.apply(SignOff.State.OTHER_DATE, "holds as of " + signature.asOf());
    }

    private Optional<Statement> statement(Review review, LocalDate asOf) {
        try {
            return Optional.of(Statements.of(workbench
                    .review(review.index(), review.scheduled().name(), asOf, Progress.NONE)
                    .proForma()));
        } catch (Refusal | WrongCall e) {
            return Optional.empty();
        }
    }
}
