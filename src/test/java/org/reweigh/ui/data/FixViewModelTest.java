package org.reweigh.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.rules.MissingColumn;
import org.reweigh.ui.shell.Page;
import org.reweigh.ui.testing.Desk;
import org.reweigh.ui.testing.Markets;

class FixViewModelTest {
    @TempDir
    Path folder;

    @Test
    void aSpikeIsFlaggedBesideTheResultAndCorrectedWithTheUsersClose() throws IOException {
        Desk desk = Desk.on(Markets.pair(folder).price("2025-05-06", "A", 120).price("2025-05-07", "A", 12));
        byte[] prices = Files.readAllBytes(folder.resolve("prices.csv"));
        assertThat(desk.shell.captions().warningLine().getValue())
                .isEqualTo("1 data warning touches these numbers: A.");

        DataViewModel data = desk.page(Page.DATA, DataViewModel.class);
        data.table().pick(data.table().shown().get().rows().get(0));
        FixViewModel fixes = data.fixes();
        assertThat(fixes.value().get()).isEqualTo("12");
        fixes.value().set("12,4");
        fixes.apply();
        assertThat(fixes.error().get()).contains("decimal point");
        assertThat(folder.resolve("corrections.csv")).doesNotExist();

        fixes.value().set("12.4");
        fixes.by().set("Analyst");
        fixes.apply();
        assertThat(folder.resolve("corrections.csv")).content().contains("2025-05-06,A,12.4,Spike,Analyst");
        assertThat(folder.resolve("prices.csv")).hasBinaryContent(prices);
        assertThat(desk.shell.headline(Page.DATA).getValue()).isEqualTo("✓");
    }

    @Test
    void aScreenWhoseColumnIsMissingIsWaivedOnlyWithConsent() {
        Desk desk = Desk.on(Markets.banks(folder).without("in_abaq"));
        FixViewModel fixes = desk.page(Page.DATA, DataViewModel.class).fixes();
        MissingColumn missing = fixes.missingColumns().getValue().get(0);
        assertThat(missing.column()).isEqualTo("in_abaq");
        fixes.waive(missing);
        assertThat(desk.shell.headline(Page.SELECTION).getValue()).isEmpty();

        desk.dialogs.agrees = true;
        fixes.waive(missing);
        assertThat(desk.shell.headline(Page.SELECTION).getValue()).isEqualTo("30");
        assertThat(desk.shell.captions().statusLine().getValue()).endsWith("waived: parent");
    }
}
