package org.reweigh.ui.page.proforma;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.OneScreenWorkspace;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.shell.ExportViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

/** KEEP has $900M and OLD $300M. OLD is excluded, and NEAR, with $225M, comes in: KEEP goes from 75% to 80%. */
class ProFormaViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private ProFormaViewModel page;

    @BeforeEach
    void open() {
        app = HeadlessShell.on(OneScreenWorkspace.in(
                        folder.resolve("workspace"),
                        "{'type': 'threshold', 'measure': 'market_cap', 'at_least': 200000000}",
                        "{'type': 'all'}")
                .days("2025-05-01", "2025-06-06")
                .stock("KEEP", 90, 1e7)
                .stock("OLD", 30, 1e7)
                .stock("NEAR", 22.5, 1e7, "name==1+1")
                .constituents("KEEP", "OLD")
                .decision("2025-06", "OLD", "exclude"));
        page = app.page(PageId.PRO_FORMA, ProFormaViewModel.class);
    }

    @Test
    void typingAFundSizeListsItsTradesAndExportsThem() {
        page.fund().text().set("900M");
        assertThat(HeadlessShell.rows(page.table()))
                .containsExactly(
                        "NEAR|=1+1|Buy|$180,000,000|8,000,000|$22.50M|8.00",
                        "OLD|OLD Corp|Sell|-$225,000,000|-7,500,000|$30.00M|7.50",
                        "KEEP|KEEP Corp|Buy|$45,000,000|500,000|$90.00M|0.50");
        app.dialogs.answer = Optional.of(folder.resolve("out"));
        app.shell.export().csv(ExportViewModel.Subject.REVIEW);
        assertThat(folder.resolve("out/summary.csv")).content().contains("fund_size,900000000\n");
        assertThat(folder.resolve("out/trades.csv")).content().contains("OLD,-225000000,-7500000,7.5,");
    }

    @Test
    void aMistypedFundSizeIsSaidAndHoldsUpAnExport() {
        page.fund().text().set("2,5B");
        assertThat(page.table().whenEmpty()).contains("isn't a fund size");
        app.dialogs.answer = Optional.of(folder.resolve("pack.pdf"));
        app.shell.export().pack();
        assertThat(folder.resolve("pack.pdf")).doesNotExist();
        app.dialogs.agrees = true;
        app.shell.export().pack();
        assertThat(folder.resolve("pack.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(app.dialogs.suggested).isEqualTo("IDX-2025-06-committee-pack.pdf");
    }

    @Test
    void theWatchListIsShownAndCopiesAFormulaAsText() {
        page.tables().options().choose(ProFormaTablesViewModel.TableChoice.WATCH_LIST);
        assertThat(HeadlessShell.rows(page.table()))
                .containsExactly("NEAR|=1+1|In|Market cap|$225M|$200M|+12.50%|$20.0000");
        page.table().copy(List.of(), List.of(0, 1), app.dialogs);
        assertThat(app.dialogs.clipboard).isEqualTo("Symbol\tName\nNEAR\t'=1+1\n");
    }

    @Test
    void theAnnouncementOnShowIsTheOneCopiedAndExported() {
        page.chartChoice().choose(ProFormaViewModel.ChartChoice.ANNOUNCEMENT);
        page.copyAnnouncement();
        app.dialogs.answer = Optional.of(folder.resolve("text.txt"));
        app.shell.export().announcement();
        assertThat(app.dialogs.clipboard)
                .contains("Additions: 1\n  NEAR  =1+1\n")
                .isEqualTo(page.announcement().get());
        assertThat(folder.resolve("text.txt")).hasContent(app.dialogs.clipboard);
    }

    @Test
    void whereNoWeightChangesThePageShowsTheWeightsInsteadOfAnEmptyChart(@TempDir Path other) {
        ProFormaViewModel still = HeadlessShell.on(TestWorkspace.in(other).stocks("S", 3, 10, 1e6))
                .page(PageId.PRO_FORMA, ProFormaViewModel.class);
        assertThat(still.note().get()).isEqualTo("No weight changes at this open.");
        assertThat(still.chartChoice().chosen().get()).isEqualTo(ProFormaViewModel.ChartChoice.TREEMAP);
        assertThat(still.treemap().get().areas()).hasSize(3);
    }
}
