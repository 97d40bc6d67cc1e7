package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.chart.TreemapData;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.proforma.ProFormaViewModel;
import org.reweigh.ui.page.screens.ScreensViewModel;
import org.reweigh.ui.page.selection.SelectionViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** The view models of the review's pages, on the numbers worked out in {@link TestMarkets#banks}. */
class ReviewPagesTest {
    @TempDir
    Path folder;

    private <P extends PageViewModel> P page(PageId page, Class<P> type) {
        return HeadlessShell.on(TestMarkets.banks(folder)).page(page, type);
    }

    @Test
    void aScreenShowsWhoIsNearItsLine() {
        ScreensViewModel screens = page(PageId.SCREENS, ScreensViewModel.class);
        assertThat(screens.title().get()).isEqualTo("Issuer market cap at least $200M");
        assertThat(screens.finding().get()).isEqualTo("31 reach this screen, 1 fails");
        assertThat(screens.funnel().get().rows().get(2))
                .extracting(HorizontalBarChartData.Row::value, HorizontalBarChartData.Row::lost)
                .containsExactly(30.0, 1.0);
        assertThat(HeadlessShell.rows(screens.table())).containsExactly("TINY|TINY Corp|Yes|$190.00M|-5.00%|Fails");
        screens.tableChoice().choose(ScreensViewModel.TableChoice.PASS);
        assertThat(HeadlessShell.rows(screens.table())).hasSize(30);
    }

    @Test
    void aScreenWithoutANumberCountsItsValues() {
        ScreensViewModel screens = HeadlessShell.on(TestMarkets.pair(folder).stock("C", 1, 1, "exchange=NYSE"))
                .page(PageId.SCREENS, ScreensViewModel.class);
        assertThat(screens.groups().get().rows())
                .extracting(
                        HorizontalBarChartData.Row::label,
                        HorizontalBarChartData.Row::change,
                        HorizontalBarChartData.Row::figure)
                .containsExactly(tuple("NASDAQ", "pass", "2"), tuple("NYSE", "fail", "1"));
        assertThat(screens.distribution().get().bins()).isEmpty();
    }

    @Test
    void eachCappingPassSaysWhatMovedAndKeepsTheOneBeforeInOutline() {
        CappingViewModel capping = page(PageId.CAPPING, CappingViewModel.class);
        assertThat(capping.sentence().get()).endsWith("These weights are final.");
        capping.step(-2);
        assertThat(capping.sentence().get()).startsWith("Before capping, the largest weight is 30%, above 25%.");
        capping.step(2);
        assertThat(capping.title().get()).isEqualTo("Stage 2: all but the 5 largest, at most 4%");
        // 2 × (5.2571 − 4)
        assertThat(capping.sentence().get())
                .startsWith("M05 and M06 were above 4%. The excess of 2.51 points goes to the other 23 names");
        List<BarChartData.Bar> bars = capping.weights().get().bars();
        assertThat(bars.subList(0, 7))
                .extracting(BarChartData.Bar::tone)
                .containsExactly(
                        ColourRole.DEEP,
                        ColourRole.NORMAL,
                        ColourRole.NORMAL,
                        ColourRole.NORMAL,
                        ColourRole.NORMAL,
                        ColourRole.ACTIVE,
                        ColourRole.ACTIVE);
        assertThat(bars.get(5).previous()).isCloseTo(0.04 * 92 / 70, within(1e-12));
        assertThat(capping.weights().get().limits())
                .extracting(
                        BarChartData.Limit::value,
                        BarChartData.Limit::label,
                        BarChartData.Limit::from,
                        BarChartData.Limit::until)
                .containsExactly(tuple(0.08, "cap 8%", 0, 5), tuple(0.04, "cap 4%", 5, 30));
        assertThat(HeadlessShell.rows(capping.table()).get(5)).isEqualTo("6|M05|M05 Corp|4.000%|5.257%|● 4.000%");
    }

    @Test
    void theCappingPageSaysSoWhenNoCapApplies() {
        CappingViewModel capping =
                HeadlessShell.on(TestMarkets.pair(folder)).page(PageId.CAPPING, CappingViewModel.class);
        assertThat(capping.title().get()).isEqualTo("Weights by market cap: no weight is capped");
        assertThat(capping.stepper().orElseThrow().steps().get()).hasSize(1);
    }

    @Test
    void theProFormaIsShownFourWays() {
        ProFormaViewModel proForma = page(PageId.PRO_FORMA, ProFormaViewModel.class);
        // 8 + 4 × 5.2571
        assertThat(proForma.stats().get()).extracting(HeadlineFigure::value).contains("30", "8.00%", "29.03%");
        assertThat(proForma.changes().get().bars().get(0).label()).isEqualTo("+NEW");
        proForma.step(1);
        assertThat(proForma.treemap().get().areas())
                .hasSize(30)
                .first()
                .extracting(TreemapData.Area::label, TreemapData.Area::group)
                .containsExactly("BIG", "Banks");
        proForma.step(1);
        assertThat(proForma.concentration().get().lines().get(1).value().applyAsDouble(2))
                .isCloseTo(0.08 + 0.04 * 92 / 70, within(1e-12));
        proForma.step(1);
        // Banks hold 29.03 + 2 × 4.
        assertThat(proForma.industries().get().rows())
                .extracting(HorizontalBarChartData.Row::label, HorizontalBarChartData.Row::figure)
                .containsExactly(tuple("Thrifts", "62.97%"), tuple("Banks", "37.03%"));
    }

    @Test
    void swapsAreShownOneAtATimeAgainstTheLimit() {
        // The calmest 17 are in one industry, and 15 of 50 is its limit: two swaps.
        TestWorkspace market =
                TestWorkspace.in(folder).index("nqcapst-2013", "2025-03-31").days("2024-03-01", "2025-04-04");
        for (int rank = 1; rank <= 53; rank++) {
            market.stock("R" + rank, 100, 1e8, "industry=" + (rank <= 17 ? "Calm" : "Other " + rank % 5))
                    .swing("R" + rank, rank / 1000.0);
        }
        SelectionViewModel selection = HeadlessShell.on(market).page(PageId.SELECTION, SelectionViewModel.class);
        assertThat(selection.position().get()).isEqualTo("Step 3 of 3");
        selection.step(-2);
        assertThat(selection.groups().get().rows().get(0))
                .extracting(HorizontalBarChartData.Row::figure, HorizontalBarChartData.Row::tone)
                .containsExactly("34%", ColourRole.BAD);
        selection.step(1);
        assertThat(selection.title().get()).isEqualTo("Swap 1: R17 out, R51 in");
        assertThat(HeadlessShell.rows(selection.table()).get(15)).endsWith("Selected");
        selection.step(1);
        assertThat(HeadlessShell.rows(selection.table()).get(15)).endsWith("Swapped out");
        assertThat(selection.groups().get().rows().get(0))
                .extracting(HorizontalBarChartData.Row::figure, HorizontalBarChartData.Row::tone)
                .containsExactly("30%", ColourRole.NORMAL);
    }
}
