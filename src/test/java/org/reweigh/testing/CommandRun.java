package org.reweigh.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;
import org.reweigh.cli.ReweighCommand;
import org.reweigh.cli.output.Terminal;

/** What a command line printed, and its exit status. */
public record CommandRun(int status, String out, String err) {
    public static final String NO_DISPLAY = "There is no display.";

    /** Runs it where no window can be shown. Each argument is taken as its text. */
    public static CommandRun of(Object... args) {
        return with(workspace -> Optional.of(NO_DISPLAY), args);
    }

    public static CommandRun with(ReweighCommand.Window window, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = ReweighCommand.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                window);
        return new CommandRun(status, out.toString(), err.toString());
    }
}
