package org.reweigh.cli;

import org.reweigh.app.Workbench;
import org.reweigh.app.committee.ApprovalRecorder;
import org.reweigh.cli.option.ReviewAndAsOfOptions;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.wording.SignOffSentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "approve",
        description = {
            "Approve a review as it stands.",
            "At the committee's quorum, its files are frozen under reviews/INDEX/REVIEW/."
        },
        footer = "  reweigh approve my-banks --review 2025-12 --by Chair")
final class ApproveCommand extends AbstractCommitteeCommand {
    @Mixin
    ReviewAndAsOfOptions review = new ReviewAndAsOfOptions();

    @Option(
            names = "--fingerprint",
            paramLabel = "HEX",
            order = 5,
            description = "Approve only if the fingerprint starts with this, as on the papers that you read.")
    String fingerprint = "";

    @Override
    void run(Workbench workbench, Terminal terminal) {
        ApprovalRecorder.Request request =
                new ApprovalRecorder.Request(index.id, review.name, review.asOf, fingerprint, by);
        ApprovalRecorder.Approved approved =
                work(progress -> new ApprovalRecorder(workbench.folder()).approve(request, progress));
        Review seen = approved.reviewed().review();
        SignOffStatus signOff = approved.signOff();
        terminal.title(approved.by() + " approved " + ReviewId.of(seen) + ", as of " + seen.asOfDate());
        terminal.line("  Fingerprint " + signOff.fingerprint());
        terminal.paragraph("  ", SignOffSentences.status(signOff));
        if (approved.froze()) {
            terminal.line("  The files are in "
                    + workbench.folder().resolve(signOff.frozen().orElseThrow().folder()));
        } else if (!signOff.approved()) {
            signOff.otherDate()
                    .ifPresent(date -> terminal.paragraph(
                            "  ",
                            "Only approvals of one date make a quorum. To join that one, add --as-of " + date + "."));
        }
        terminal.problems(approved.reviewed().warnings());
        seen.missingReferenceCloses().ifPresent(terminal::problem);
        terminal.warnings(work(progress -> workbench.onCalendarOf(seen.index(), progress))
                .dataWarnings(approved.reviewed().proForma()));
    }
}
