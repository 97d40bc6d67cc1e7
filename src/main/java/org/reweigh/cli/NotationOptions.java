package org.reweigh.cli;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.WrongCall;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.Notation;
import org.reweigh.files.workspace.Formats;
import picocli.CommandLine.Option;

/** How a file from outside writes dates and numbers, where it doesn't show that itself. */
final class NotationOptions {
    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            order = 8,
            description = "day-first or month-first, if a file doesn't show which.")
    String dates = "";

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 9,
            description = "The decimal mark, . or , if a file doesn't show which.")
    String decimal = "";

    Notation notation() {
        return new Notation(isFirst("--dates", dates, Formats.DATES), isFirst("--decimal", decimal, Formats.DECIMALS));
    }

    /** Does some reading, and points to these options if it finds a file ambiguous. */
    static <T> T offered(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream()
                    .map(problem -> problem.check().equals("ambiguous")
                            ? Problem.error(
                                    problem.check(),
                                    problem.location(),
                                    problem.message() + " For one run, use --dates or --decimal.")
                            : problem)
                    .toList());
        }
    }

    private static @Nullable Boolean isFirst(String option, String given, List<String> ways) {
        if (!given.isEmpty() && !ways.contains(given)) {
            throw new WrongCall(
                    option + " takes \"" + ways.get(0) + "\" or \"" + ways.get(1) + "\", not \"" + given + "\".");
        }
        return given.isEmpty() ? null : Boolean.valueOf(given.equals(ways.get(0)));
    }
}
