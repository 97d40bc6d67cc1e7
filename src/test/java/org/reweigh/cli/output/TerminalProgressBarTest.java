package org.reweigh.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TerminalProgressBarTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private long now;

    @Test
    void quickWorkShowsNoBar() {
        try (TerminalProgressBar bar = bar(true)) {
            now = 500;
            bar.report("Reading", 0.9);
        }

        assertThat(err.toString()).isEmpty();
    }

    @Test
    void longWorkDrawsOnStandardErrorAFewTimesASecondAndWipesItsLine() {
        String half = "[" + "#".repeat(15) + "-".repeat(15) + "] 50% Reading";
        try (TerminalProgressBar bar = bar(true)) {
            now = 1000;
            bar.report("Reading", 0.5);
            now = 1010;
            bar.report("Reading", 0.6);
            now = 1200;
            bar.report("Reading", 0.7);
        }

        assertThat(err.toString())
                .contains(half, "70%")
                .doesNotContain("60%", "\n")
                .endsWith("\r" + " ".repeat(half.length()) + "\r");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aScriptNeverGetsABar() {
        try (TerminalProgressBar bar = bar(false)) {
            now = 60_000;
            bar.report("Reading", 0.5);
        }

        assertThat(err.toString()).isEmpty();
    }

    private TerminalProgressBar bar(boolean interactive) {
        return new TerminalProgressBar(
                new Terminal(new PrintWriter(out), new PrintWriter(err), interactive), () -> now);
    }
}
