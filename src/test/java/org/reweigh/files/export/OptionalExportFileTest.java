package org.reweigh.files.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

class OptionalExportFileTest {
    @Test
    void aTradesFileOfTheUsersIsNeverReplaced(@TempDir Path folder) throws IOException {
        TestWorkspace.in(folder).stock("AAA", 10, 100).write();
        Path own = Files.writeString(folder.resolve("trades.csv"), "time,symbol,price\n");
        CommandRun run = CommandRun.of("review", folder, "--fund-size", "1M", "--out", folder);

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("trades.csv", "isn't from an export");
        assertThat(own).hasContent("time,symbol,price");
        assertThat(folder.resolve("proforma.csv")).doesNotExist();
    }
}
