package org.reweigh.ui.session;

import java.util.List;
import java.util.stream.Collectors;
import org.reweigh.app.Crashes;
import org.reweigh.app.WrongCall;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;

/** Something that went wrong, for the banner. */
public record Trouble(String headline, List<Problem> errors) {
    /** All of it, for the clipboard. */
    public String text() {
        return errors.stream().map(Problem::toString).collect(Collectors.joining("\n", headline + "\n", "\n"));
    }

    public static Trouble of(String headline, Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return new Trouble(
                    headline,
                    refusal.problems().stream().filter(Problem::isError).toList());
        }
        String message =
                failure instanceof WrongCall ? String.valueOf(failure.getMessage()) : Crashes.describe(failure);
        return new Trouble(headline, List.of(Problem.error("", Location.NOWHERE, message)));
    }
}
