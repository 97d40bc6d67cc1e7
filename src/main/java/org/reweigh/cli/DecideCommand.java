package org.reweigh.cli;

import java.util.Optional;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.DecisionRecorder;
import org.reweigh.app.committee.DecisionResult;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.index.Decision;
import org.reweigh.core.signoff.ReviewId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = {
            "Record the committee's decision to include or exclude a security.",
            "It is tried on the rules first, and goes into decisions.csv and the audit trail."
        },
        footer = "  reweigh decide my-banks --review 2025-12 ABCD exclude --reason \"Merger agreed\" --by Chair")
final class DecideCommand extends AbstractCommitteeCommand {

    @Option(names = "--review", paramLabel = "YYYY-MM", required = true, order = 2, description = "The review.")
    String review = "";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, order = 3, description = "Why, for the record.")
    String reason = "";

    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security, by its symbol on the reference date.")
    String symbol = "";

    @Parameters(index = "2", paramLabel = "include|exclude|clear", description = "The decision; clear takes one back.")
    String word = "";

    @Override
    void run(Workbench workbench, Terminal terminal) {
        Optional<Decision.Kind> kind = choice(word, Decision.Kind.class, "a decision", true);
        ReviewId reviewId = new ReviewId(workbench.index(index.id).id(), review);
        DecisionResult decided = work(progress ->
                new DecisionRecorder(workbench.folder()).decide(reviewId, symbol, kind, reason, by, progress));
        terminal.title(decided.sentence());
        decided.notes().forEach(note -> terminal.paragraph("  ", note));
    }
}
