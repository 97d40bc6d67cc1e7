package org.reweigh.cli.option;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.CellNotation;
import picocli.CommandLine.Option;

/** The {@code --dates} and {@code --decimal} options, for a file whose date order or decimal mark is ambiguous. */
public final class NotationOptions {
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

    public CellNotation notation() {
        return new CellNotation(
                isFirst("--dates", dates, CellNotation.DATES), isFirst("--decimal", decimal, CellNotation.DECIMALS));
    }

    /** Runs a read, and mentions these options in any error about an ambiguous file. */
    public static <T> T withOptionHint(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ProblemException refusal) {
            throw new ProblemException(refusal.problems().stream()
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
            throw new InvalidRequestException(
                    option + " takes \"" + ways.get(0) + "\" or \"" + ways.get(1) + "\", not \"" + given + "\".");
        }
        return given.isEmpty() ? null : Boolean.valueOf(given.equals(ways.get(0)));
    }
}
