package org.reweigh.cli;

import org.reweigh.core.signoff.Vote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "vote",
        description = {
            "Record a member's vote on a review.",
            "A member's latest vote stands until the review is frozen. Only approvals count toward the quorum."
        },
        footer = "  reweigh vote my-banks dissent --note \"The merger isn't certain\" --by Analyst")
final class VoteCommand extends AbstractVoteCommand {
    @Parameters(
            index = "1",
            paramLabel = "approve|dissent|abstain|recuse|withdraw",
            description = "The vote; withdraw takes yours back.")
    String word = "";

    @Override
    Vote.Kind kind() {
        return choice(word, Vote.Kind.class, "a vote", false).orElseThrow();
    }
}
