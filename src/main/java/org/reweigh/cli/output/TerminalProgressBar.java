package org.reweigh.cli.output;

import java.util.function.LongSupplier;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;

/** Draws a progress bar on standard error, only on an interactive terminal and after a short delay. */
public final class TerminalProgressBar implements ProgressListener, AutoCloseable {
    private static final long QUIET_MILLIS = 700;
    private static final long REDRAW_MILLIS = 80;
    private static final int LENGTH = 30;
    private static final int TASK_LENGTH = 38;

    private final Terminal terminal;
    private final LongSupplier millis;
    private long nextDraw;
    private int drawn;

    public TerminalProgressBar(Terminal terminal, LongSupplier millis) {
        this.terminal = terminal;
        this.millis = millis;
        this.nextDraw = millis.getAsLong() + QUIET_MILLIS;
    }

    @Override
    public void report(String task, double fraction) {
        if (terminal.interactive() && millis.getAsLong() >= nextDraw) {
            nextDraw = millis.getAsLong() + REDRAW_MILLIS;
            int done = (int) (Math.min(1, fraction) * LENGTH);
            draw("[" + "#".repeat(done) + "-".repeat(LENGTH - done) + "] " + NumberFormats.percent(fraction, 0) + " "
                    + task.substring(0, Math.min(TASK_LENGTH, task.length())));
        }
    }

    /** Erases the bar. */
    @Override
    public void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        terminal.err().flush();
        drawn = line.length();
    }
}
