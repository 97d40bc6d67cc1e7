package org.reweigh.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.Samples;
import org.reweigh.ui.testing.Desk;
import org.reweigh.ui.testing.Markets;

class StartViewModelTest {
    @TempDir
    Path folder;

    @Test
    void theSamplesAreFoundFromWhereTheProgramIs() {
        assertThat(Samples.installed().list())
                .extracting(Samples.Sample::name)
                .containsExactly("Community banks", "Composite", "Regional banks", "Capital strength");
    }

    @Test
    void aSampleSavedAsOnesOwnGetsANewFolderAndIsOpenedFromThere() throws IOException {
        Desk desk = new Desk();
        StartViewModel start = desk.shell.start();
        start.open(Path.of("sample-workspaces/regional-banks"));
        assertThat(start.sampleIsOpen().getValue()).isTrue();
        assertThat(start.recent().get()).isEmpty();

        Files.createDirectory(folder.resolve("regional-banks"));
        desk.dialogs.answer = Optional.of(folder);
        start.saveSampleAsOwn();
        assertThat(start.sampleIsOpen().getValue()).isFalse();
        assertThat(start.recent().get()).containsExactly(folder.resolve("regional-banks-2"));
        assertThat(folder.resolve("regional-banks")).isEmptyDirectory();
    }

    @Test
    void aDroppedFileOpensItsFolder() {
        Desk desk = new Desk();
        desk.shell.start().drop(List.of(Markets.pair(folder).write().resolve("prices.csv")));
        assertThat(desk.shell.start().recent().get()).containsExactly(folder);
    }
}
