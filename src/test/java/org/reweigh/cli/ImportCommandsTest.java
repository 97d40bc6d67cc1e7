package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.cli.output.Terminal;
import org.reweigh.testing.TextWorkspace;

class ImportCommandsTest {
    private final StringWriter printed = new StringWriter();

    private int run(String... args) {
        PrintWriter out = new PrintWriter(printed, true);
        return ReweighCommand.run(args, new Terminal(out, out, false), workspace -> Optional.empty());
    }

    @Test
    void fromADownloadToAReviewWithNoFileEdited(@TempDir Path path) {
        new TextWorkspace(path)
                .put("list.csv", "Symbol,Name,Last Sale,Market Cap\nAAA,Alder Common Stock,$10.00,5000.00\n");
        String workspace = path.resolve("w").toString();
        String file = path.resolve("list.csv").toString();

        assertThat(run(
                        "new",
                        workspace,
                        "--methodology",
                        "comp-2012",
                        "--base-date",
                        "2025-05-02",
                        "--index",
                        "MINE",
                        "--waive",
                        "security_type"))
                .isZero();
        assertThat(printed.toString())
                .contains("MINE still needs", "exchange: The Nasdaq Trader")
                .doesNotContain("security_type:");

        assertThat(run("import", workspace, file)).isEqualTo(2);
        assertThat(printed.toString()).contains("list.csv is the Nasdaq stock screener", "--as-of DATE");

        assertThat(run("import", workspace, file, "--as-of", "2025-05-02", "--set", "exchange=NASDAQ"))
                .isZero();
        assertThat(run("review", workspace)).isZero();
        assertThat(printed.toString()).contains("100.000%");
    }

    @Test
    void aColumnThatNothingReadsIsNamed(@TempDir Path path) {
        TextWorkspace.in(path).put("mine.txt", "Ticker,Free Float,Being Acquired\nZZZ,0.5,Y\n");

        assertThat(run("import", path.toString(), path.resolve("mine.txt").toString(), "--as", "universe"))
                .isZero();
        assertThat(printed.toString()).contains("No built-in rule book reads Being Acquired. ");
    }

    @Test
    void anAmbiguousFileIsSettledByAnOption(@TempDir Path path) {
        TextWorkspace folder =
                TextWorkspace.in(path).put("more.txt", "Ex-Date,Ticker,Type,Amount\n06/05/2025,AAA,Dividend,0.5\n");
        String file = path.resolve("more.txt").toString();

        assertThat(run("import", path.toString(), file)).isEqualTo(1);
        assertThat(printed.toString()).contains("--dates");
        assertThat(run("import", path.toString(), file, "--dates", "day-first")).isZero();
        assertThat(folder.security("AAA").actions().get(0).exDate()).isEqualTo("2025-05-06");
    }
}
