package org.reweigh.cli;

import org.reweigh.core.signoff.Vote;
import picocli.CommandLine.Command;

@Command(
        name = "approve",
        description = {
            "Approve a review as it stands.",
            "At the committee's quorum, its files are frozen under reviews/INDEX/REVIEW/."
        },
        footer = "  reweigh approve my-banks --review 2025-12 --by Chair")
final class ApproveCommand extends AbstractVoteCommand {
    @Override
    Vote.Kind kind() {
        return Vote.Kind.APPROVE;
    }
}
