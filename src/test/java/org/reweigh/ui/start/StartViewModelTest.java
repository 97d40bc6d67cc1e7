package org.reweigh.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class StartViewModelTest {
    @TempDir
    Path folder;

    @Test
    void theSamplesAreFoundFromWhereTheProgramIs() {
        assertThat(SampleWorkspaces.installed().list())
                .extracting(SampleWorkspaces.Sample::name)
                .containsExactly("Community banks", "Composite", "Regional banks", "Large caps", "Capital strength");
    }

    @Test
    void aSampleSavedAsOnesOwnGetsANewFolderAndIsOpenedFromThere() throws IOException {
        HeadlessShell app = new HeadlessShell();
        StartViewModel start = app.shell.start();
        start.open(Path.of("sample-workspaces/regional-banks"));
        assertThat(start.sampleIsOpen().getValue()).isTrue();
        assertThat(start.recent().get()).isEmpty();

        Files.createDirectory(folder.resolve("regional-banks"));
        app.dialogs.answer = Optional.of(folder);
        start.saveSampleAsOwn();
        assertThat(start.sampleIsOpen().getValue()).isFalse();
        assertThat(start.recent().get()).containsExactly(folder.resolve("regional-banks-2"));
        assertThat(folder.resolve("regional-banks")).isEmptyDirectory();
    }

    @Test
    void aDroppedFileOpensItsFolder() {
        HeadlessShell app = new HeadlessShell();
        app.shell.start().drop(List.of(TestMarkets.pair(folder).write().resolve("prices.csv")));
        assertThat(app.shell.start().recent().get()).containsExactly(folder);
    }
}
