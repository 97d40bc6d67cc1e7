package org.reweigh.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.WrongCall;
import org.reweigh.app.committee.Decided;
import org.reweigh.app.committee.Decisions;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Words;
import org.reweigh.files.committee.Subject;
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
final class DecideCommand extends CommitteeCommand {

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
        List<String> words = List.of("include", "exclude", "clear");
        if (!words.contains(word.toLowerCase(Locale.ROOT))) {
            throw new WrongCall("\"" + word + "\" isn't a decision. " + Words.remedy(word, words));
        }
        Optional<Decision.Kind> kind = Stream.of(Decision.Kind.values())
                .filter(each -> Words.id(each).equalsIgnoreCase(word))
                .findFirst();
        Subject subject = new Subject(workbench.index(index.id).id(), review);
        Decided decided =
                work(progress -> new Decisions(workbench.folder()).decide(subject, symbol, kind, reason, by, progress));
        terminal.title(decided.sentence());
        decided.notes().forEach(note -> terminal.paragraph("  ", note));
    }
}
