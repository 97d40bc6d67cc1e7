package org.reweigh.core.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown when the data or the rules give no result. It carries every problem that was found, warnings included. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ProblemException(List<Problem> problems) {
        super(problems.stream().filter(Problem::isError).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public ProblemException(String check, FileLocation location, String message) {
        this(List.of(Problem.error(check, location, message)));
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The same problems, each prefixed with what was being calculated. */
    public ProblemException withContext(String work) {
        return new ProblemException(problems.stream()
                .map(p -> new Problem(
                        p.severity(), p.check(), p.location(), p.symbol(), p.date(), work + ": " + p.message()))
                .toList());
    }
}
