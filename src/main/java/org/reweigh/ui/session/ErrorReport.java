package org.reweigh.ui.session;

import java.util.List;
import java.util.stream.Collectors;
import org.reweigh.app.error.CrashReporter;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;

/** A headline and its errors, for the error banner. */
public record ErrorReport(String headline, List<Problem> errors) {
    /** The headline and all errors, for the clipboard. */
    public String text() {
        return errors.stream().map(Problem::toString).collect(Collectors.joining("\n", headline + "\n", "\n"));
    }

    public static ErrorReport of(String headline, Throwable failure) {
        if (failure instanceof ProblemException refusal) {
            return new ErrorReport(
                    headline,
                    refusal.problems().stream().filter(Problem::isError).toList());
        }
        String message = failure instanceof InvalidRequestException
                ? String.valueOf(failure.getMessage())
                : CrashReporter.describe(failure);
        return new ErrorReport(headline, List.of(Problem.error("", FileLocation.NOWHERE, message)));
    }
}
