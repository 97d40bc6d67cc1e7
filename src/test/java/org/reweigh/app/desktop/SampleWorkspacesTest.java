package org.reweigh.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;

class SampleWorkspacesTest {
    @Test
    void aPracticeCopyKeepsWhatIsDoneInItAndLeavesTheSampleAlone(@TempDir Path folder) throws IOException {
        Path sample = TestWorkspace.in(folder.resolve("installed/tiny"))
                .stock("AAA", 10, 100)
                .write();
        SampleWorkspaces samples = new SampleWorkspaces(folder.resolve("installed"), folder.resolve("home"));
        Path copy = samples.practiceCopy(sample);
        Files.writeString(copy.resolve("universe.csv"), "edited");

        assertThat(samples.practiceCopy(sample)).isEqualTo(copy);
        assertThat(copy.resolve("universe.csv")).hasContent("edited");
        assertThat(sample.resolve("universe.csv")).content().contains("AAA");
        assertThat(samples.contains(copy)).isTrue();
    }
}
