package org.reweigh.cli;

import org.reweigh.app.Workbench;
import org.reweigh.app.committee.VoteRecorder;
import org.reweigh.cli.option.ReviewAndAsOfOptions;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.wording.SignOffSentences;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that records a member's vote on a review. */
abstract class AbstractVoteCommand extends AbstractCommitteeCommand {
    @Mixin
    ReviewAndAsOfOptions review = new ReviewAndAsOfOptions();

    @Option(
            names = "--fingerprint",
            paramLabel = "HEX",
            order = 5,
            description = "Only if the fingerprint starts with this, as on the papers that you read.")
    String fingerprint = "";

    @Option(names = "--note", paramLabel = "TEXT", order = 6, description = "For the record. A dissent needs one.")
    String note = "";

    abstract Vote.Kind kind();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        VoteRecorder.Request request =
                new VoteRecorder.Request(index.id, review.name, review.asOf, fingerprint, kind(), note, by);
        VoteRecorder.Recorded recorded = work(progress -> new VoteRecorder(workbench.folder()).vote(request, progress));
        Review seen = recorded.reviewed().review();
        SignOffStatus signOff = recorded.signOff();
        if (request.kind() != Vote.Kind.APPROVE) {
            terminal.title(ReviewId.of(seen) + ": " + recorded.by() + " "
                    + request.kind().pastTense());
            terminal.paragraph("  ", SignOffSentences.status(signOff));
            return;
        }
        terminal.title(recorded.by() + " approved " + ReviewId.of(seen) + ", as of " + seen.asOfDate());
        SignOffSentences.changes(recorded.reviewed().proForma()).forEach(line -> terminal.paragraph("  ", line));
        terminal.line("  Fingerprint " + signOff.fingerprint());
        terminal.paragraph("  ", SignOffSentences.status(signOff));
        if (recorded.froze()) {
            terminal.line("  The files are in "
                    + workbench.folder().resolve(signOff.frozen().orElseThrow().folder()));
            recorded.consequences().forEach(sentence -> terminal.paragraph("  ", sentence));
        } else if (!signOff.approved()) {
            signOff.otherDate()
                    .ifPresent(date -> terminal.paragraph(
                            "  ",
                            "Only approvals of one date make a quorum. To join that one, add --as-of " + date + "."));
        }
        terminal.problems(recorded.reviewed().warnings());
        seen.missingReferenceCloses().ifPresent(terminal::problem);
        terminal.warnings(work(progress -> workbench.onCalendarOf(seen.index(), progress))
                .dataWarnings(recorded.reviewed().proForma()));
    }
}
