package org.reweigh.cli;

import org.reweigh.app.Workbench;
import org.reweigh.app.committee.VoteRecorder;
import org.reweigh.cli.option.ReviewAndAsOfOptions;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.signoff.ReviewId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "comment",
        description = {
            "Add a comment to a review's record.",
            "Anyone may, also after it is approved. It changes no figure, and is printed in the committee pack."
        },
        footer = "  reweigh comment my-banks ABCD --text \"Watch its merger vote\" --by Secretary")
final class CommentCommand extends AbstractCommitteeCommand {
    @Mixin
    ReviewAndAsOfOptions review = new ReviewAndAsOfOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SYMBOL",
            description = "The security. Default: the whole review.")
    String symbol = "";

    @Option(names = "--text", paramLabel = "TEXT", required = true, order = 3, description = "The comment.")
    String text = "";

    @Override
    void run(Workbench workbench, Terminal terminal) {
        ReviewId reviewId = work(progress ->
                new VoteRecorder(workbench.folder()).comment(index.id, review.name, review.asOf, symbol, text, by));
        terminal.title("Added the comment to the record of " + reviewId + ".");
    }
}
