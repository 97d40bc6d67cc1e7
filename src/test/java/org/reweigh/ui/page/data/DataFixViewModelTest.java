package org.reweigh.ui.page.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class DataFixViewModelTest {
    @TempDir
    Path folder;

    @Test
    void aSpikeIsFlaggedBesideTheResultAndCorrectedWithTheUsersClose() throws IOException {
        HeadlessShell app = HeadlessShell.on(
                TestMarkets.pair(folder).price("2025-05-06", "A", 120).price("2025-05-07", "A", 12));
        byte[] prices = Files.readAllBytes(folder.resolve("prices.csv"));
        assertThat(app.shell.captions().warningLine().getValue()).isEqualTo("1 data warning touches these numbers: A.");

        DataViewModel data = app.page(PageId.DATA, DataViewModel.class);
        data.table().pick(data.table().shown().get().rows().get(0));
        DataFixViewModel fixes = data.fixes();
        assertThat(fixes.value().get()).isEqualTo("12");
        fixes.value().set("12,4");
        fixes.apply();
        assertThat(fixes.error().get()).contains("decimal point");
        assertThat(folder.resolve("corrections.csv")).doesNotExist();

        fixes.value().set("12.4");
        fixes.by().set("Analyst");
        fixes.apply();
        // (120 + 30) × 100 / 4 becomes (12.4 + 30) × 100 / 4. The next open's divisor depends on it.
        assertThat(app.dialogs.asked).contains("past level on 4 days from 2025-05-06 on", "from 3,750.00 to 1,060.00");
        assertThat(folder.resolve("corrections.csv")).doesNotExist();

        app.dialogs.agrees = true;
        fixes.apply();
        assertThat(folder.resolve("corrections.csv")).content().contains("2025-05-06,A,12.4,Spike,Analyst");
        assertThat(folder.resolve("prices.csv")).hasBinaryContent(prices);
        assertThat(app.shell.headline(PageId.DATA).getValue()).isEqualTo("✓");
    }

    @Test
    void aScreenWhoseColumnIsMissingIsWaivedOnlyWithConsent() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder).without("in_abaq"));
        DataFixViewModel fixes = app.page(PageId.DATA, DataViewModel.class).fixes();
        MissingColumn missing = fixes.missingColumns().getValue().get(0);
        assertThat(missing.column()).isEqualTo("in_abaq");
        fixes.waive(missing);
        assertThat(app.shell.headline(PageId.SELECTION).getValue()).isEmpty();

        app.dialogs.agrees = true;
        fixes.waive(missing);
        assertThat(app.shell.headline(PageId.SELECTION).getValue()).isEqualTo("30");
        assertThat(app.shell.captions().statusLine().getValue()).endsWith("waived: parent");
    }
}
