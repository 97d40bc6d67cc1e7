package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.overview.OverviewGauge;
import org.reweigh.ui.page.overview.OverviewViewModel;
import org.reweigh.ui.page.selection.SelectionViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** Selection by company, and caps with a trigger and a target, on the numbers of {@link TestMarkets#companies}. */
class CompanyPagesTest {
    @TempDir
    Path folder;

    @Test
    void aReconstitutionOpensOnItsResultAndTheBufferPassesOverTheMarked() {
        SelectionViewModel page = HeadlessShell.on(TestMarkets.companies(folder, 6, 0.7))
                .page(PageId.SELECTION, SelectionViewModel.class);

        assertThat(page.position().get()).isEqualTo("Step 4 of 4");
        assertThat(page.sentence().get())
                .startsWith("The largest of the others: 1 company (C). 4 of 4 places are taken.");
        assertThat(page.ranking().get().bars())
                .extracting(BarChartData.Bar::value)
                .containsExactly(500e6, 300e6, 120e6, 100e6, 80e6, 70e6, 10e6);
        assertThat(page.ranking().get().bars())
                .filteredOn(bar -> !Double.isNaN(bar.previous()))
                .extracting(BarChartData.Bar::label)
                .containsExactly("F");
        assertThat(page.ranking().get().limits())
                .extracting(BarChartData.Limit::until)
                .containsExactly(2, 4, 6);
        assertThat(HeadlessShell.rows(page.table()))
                .contains(
                        "5|E|E Corp|$80.00M|Yes|Kept by the buffer|Step 3 of 4",
                        "6|F|F Corp|$70.00M|Yes, marked|Leaves|");

        page.step(-1);

        assertThat(page.sentence().get()).contains("1 company (E). 3 of 4 places are taken. The buffer doesn't keep F");
        assertThat(HeadlessShell.rows(page.table())).contains("3|C|C Corp|$120.00M|No|Waiting|");
    }

    @Test
    void anInclusionThatFailedAScreenComesFirstWithNoRank() {
        SelectionViewModel page = HeadlessShell.on(TestMarkets.companies(folder, 6, 0.9)
                        .stock("X", 1, 90e6, "exchange=NYSE", "was_top_4=")
                        .decision("2025-06", "X", "include"))
                .page(PageId.SELECTION, SelectionViewModel.class);
        page.step(-4);

        assertThat(page.position().get()).isEqualTo("Before step 1");
        assertThat(page.ranking().get().bars()).hasSize(7);
        assertThat(HeadlessShell.rows(page.table())).contains("none|X|X Corp||No|Included|Before step 1");
    }

    @Test
    void aRankReviewHasTwoStepsAndItsCarriedWeightsAreNamed() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.companies(folder, 12, 0.9));
        SelectionViewModel selection = app.page(PageId.SELECTION, SelectionViewModel.class);
        selection.step(-1);

        assertThat(selection.position().get()).isEqualTo("Step 1 of 2");
        assertThat(selection.sentence().get()).startsWith("Incumbents in the top 6: 4 companies (A1/A2, B, E and F).");
        CappingViewModel capping = app.page(PageId.CAPPING, CappingViewModel.class);
        assertThat(capping.title().get()).startsWith("Carried rebalance");
        assertThat(capping.table().shown().get().content().columns())
                .last()
                .extracting(TableContent.Column::title)
                .isEqualTo("Carried weight");
        // The group's 800 of 950 is 5.8 points from its trigger, and A's 500 is 7.4 from its own.
        assertThat(app.page(PageId.OVERVIEW, OverviewViewModel.class)
                        .concentration()
                        .get())
                .extracting(OverviewGauge::title, OverviewGauge::value, OverviewGauge::note)
                .containsExactly("The companies above 25%", "84.2%", "Within the 90% trigger");
    }

    @Test
    void aScaledGroupIsShownWithItsMembersAgainstTriggerAndTarget() {
        CappingViewModel page =
                HeadlessShell.on(TestMarkets.companies(folder, 6, 0.7)).page(PageId.CAPPING, CappingViewModel.class);

        // A and B have 500 and 300 of 1,000, and each keeps 60 / 80 of it.
        assertThat(page.groups().get().rows().rows())
                .extracting(HorizontalBarChartData.Row::label, HorizontalBarChartData.Row::figure)
                .containsExactly(tuple("Sum", "60.00%"), tuple("A1/A2", "37.50%"), tuple("B", "22.50%"));
        assertThat(page.groups().get().rows().adjustable().orElseThrow().setting())
                .isEqualTo("weighting.caps[1].trigger_above");
        assertThat(page.groups()
                        .get()
                        .rows()
                        .target()
                        .orElseThrow()
                        .adjustable()
                        .orElseThrow()
                        .setting())
                .isEqualTo("weighting.caps[1].target");
        // C's 12% doubles, which takes it past B.
        assertThat(page.weights().get().limits())
                .extracting(BarChartData.Limit::label)
                .containsExactly("others: at most the group's lightest, 22.50%");

        page.stepper().orElseThrow().goTo(0);
        assertThat(page.groups().get().rows().rows().get(0).figure()).isEqualTo("80.00%");

        page.cap().choose(0);
        assertThat(page.weights().get().limits())
                .extracting(BarChartData.Limit::label)
                .containsExactly("company trigger 60%", "target 55%");
    }

    @Test
    void aCapStaysOnShowWhileItsTriggerIsDraggedOutOfReach() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.companies(folder, 6, 0.7));
        CappingViewModel page = app.page(PageId.CAPPING, CappingViewModel.class);

        app.shell
                .scenario()
                .adjuster()
                .dragTo(page.groups().get().rows().adjustable().orElseThrow().movedTo(0.95));

        assertThat(page.groups().get().title()).isEqualTo("The companies above 25% sum to 80%, within 95%");
    }
}
