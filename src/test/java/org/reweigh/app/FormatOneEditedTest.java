package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.InProcessShell;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/**
 * A workspace with screener days, a replacing import and one edit of each kind, as the first release with these wrote it. Never
 * edit its files: if this fails, users' folders have stopped working.
 */
class FormatOneEditedTest {
    @TempDir
    Path temp;

    private TextWorkspace folder;

    @BeforeEach
    void copy() throws IOException, URISyntaxException {
        InProcessShell.copy(
                Path.of(FormatOneEditedTest.class.getResource("format-1-edited").toURI()), temp.resolve("w"));
        folder = new TextWorkspace(temp.resolve("w"));
    }

    private IndexLevel lastLevel() {
        Workbench open = folder.open();
        IndexHistory history = open.history(open.index(null), null, ProgressListener.NONE);
        return history.level(history.lastDay());
    }

    @Test
    void itsHistoryFollowsItsInferredActionsItsReplacementAndItsEdits() {
        // AAA has 1,000 shares at 100, and BBB, by an edit, 3,000 at 100. AAA splits, and its close is replaced by 60;
        // BBB's is set to 110.
        assertThat(lastLevel().priceReturn()).isCloseTo(1000 * (2_000 * 60 + 3_000 * 110) / 400_000.0, within(1e-9));
        // BBB's inferred dividend is dropped, and AAA's added one pays 2 on 2,000 shares.
        assertThat(lastLevel().totalReturn()).isCloseTo(1125 + 1000 * 4_000 / 400_000.0, within(1e-9));
        assertThat(folder.security("BBB").flag("regional_bank", TestWorkspace.day("2025-05-05")))
                .isTrue();
        assertThat(folder.open().dataWarnings()).isEmpty();
    }

    @Test
    void itsImportsCanBeRemovedAndItsScreenersContinued() {
        new TextWorkspace(temp)
                .put(
                        "2025-05-06.csv",
                        "Symbol,Name,Last Sale,Net Change,Market Cap\nAAA,Alder Common Stock,$25,0,100000\nBBB,Birch Common Stock,$99,0,99000\n");
        assertThat(CommandRun.of("imports", folder.path(), "--remove", "3").status())
                .isZero();
        assertThat(CommandRun.of("import", folder.path(), temp.resolve("2025-05-06.csv"), "--set", "exchange=NASDAQ")
                        .status())
                .isZero();
        assertThat(folder.security("AAA").shares(TestWorkspace.day("2025-05-06")))
                .isEqualTo(4_000);
        assertThat(lastLevel().priceReturn()).isCloseTo(1000 * (4_000 * 25 + 3_000 * 99) / 400_000.0, within(1e-9));
    }
}
