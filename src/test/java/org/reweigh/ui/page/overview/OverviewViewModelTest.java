package org.reweigh.ui.page.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** On the numbers worked out in {@link TestMarkets}. */
class OverviewViewModelTest {
    @TempDir
    Path folder;

    private static OverviewViewModel overview(TestWorkspace workspace) {
        return HeadlessShell.on(workspace).page(PageId.OVERVIEW, OverviewViewModel.class);
    }

    @Test
    void itSaysWhoLeavesAndWhatChangedForThoseWhoEnter() {
        OverviewViewModel overview = overview(TestMarkets.banks(folder));
        // At the base TINY had 0.21 / 44.21 of the 62.42% left after both stages, 0.2965%, and has lost 2/21 of it.
        assertThat(HeadlessShell.rows(overview.table()))
                .containsExactly(
                        "TINY|Leaves|0.268%|Its issuer market cap is $190M, and must be at least $200M.",
                        "NEW|Enters|2.738%|It is now listed for 6 months by the effective date.");
        assertThat(overview.trend().get().level().value()).isEqualTo("999.72");
        assertThat(overview.largest().get().bars().get(0).label()).isEqualTo("+NEW");
    }

    @Test
    void theStagesSayWhereTheReviewStands() {
        assertThat(overview(TestMarkets.banks(folder)).stages().get().subList(1, 5))
                .containsExactly(
                        new ReviewStage("Reference date", "30 May", ReviewStage.State.DONE),
                        new ReviewStage("Committee", "0 of 1 approval", ReviewStage.State.NEXT),
                        new ReviewStage("Announcement", "13 June, in 5 trading days", ReviewStage.State.LATER),
                        new ReviewStage("Effective", "23 June, at the open", ReviewStage.State.LATER));
    }

    @Test
    void theGaugeShowsTheTestThatFiresTheCaps() {
        OverviewGauge gauge =
                overview(TestMarkets.banks(folder)).concentration().get();
        assertThat(List.of(gauge.title(), gauge.value(), gauge.scale(), gauge.note()))
                .containsExactly(
                        "Largest weight on 2025-05-30",
                        "30.0%",
                        "0–50%",
                        "Before capping: above the 25% trigger, so caps apply");
    }

    @Test
    void aNewcomerThatDroppedOutAfterSelectionIsListedAndCounted() {
        OverviewViewModel overview = overview(TestMarkets.banks(folder).from("2025-06-06", "NEW", "pending_deal=true"));
        assertThat(HeadlessShell.rows(overview.table()).get(1))
                .startsWith("NEW|Dropped|–|It was selected, but dropped out on 2025-06-06.");
        assertThat(overview.constituents().get())
                .isEqualTo(new HeadlineFigure("Constituents", "30 → 29", "0 enter, 1 leaves\n1 of 30 dropped out"));
        assertThat(overview.sinceLastClose().get()).startsWith("NEW is now out of the pro-forma.");
    }

    @Test
    void aNameThatLeftBeforeTheReviewIsListedWithItsDay() {
        OverviewViewModel overview = overview(TestMarkets.banks(folder).from("2025-05-06", "M05", "bankrupt=true"));
        assertThat(HeadlessShell.rows(overview.table()))
                .last()
                .asString()
                .startsWith("M05|Has left|–|It left the index on 2025-05-06.");
    }

    @Test
    void aPriceThatCrossesAThresholdIsWhatChangedSinceTheCloseBefore() {
        // 19 / 21 - 1
        assertThat(overview(TestMarkets.banks(folder).days("2025-05-01", "2025-05-15"))
                        .sinceLastClose()
                        .get())
                .startsWith(
                        "TINY now leaves. Its close fell 9.5%. Its issuer market cap is $190M, and must be at least $200M.")
                .endsWith("The level fell 0.03%, led by TINY (-9.5%).");
    }

    @Test
    void withNoChangeOfWeightTheChartShowsWhatMovedTheLevel() {
        OverviewViewModel overview = overview(
                TestWorkspace.in(folder).stock("A", 10, 100).stock("B", 30, 100).price("2025-05-09", "A", 12));
        // 100 shares × $2, over a divisor of 4
        assertThat(overview.largest().get().bars().get(0).value()).isEqualTo(50);
        assertThat(HeadlessShell.rows(overview.table())).isEmpty();
    }

    @Test
    void aRowOfTheCalendarOpensItsReview() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        OverviewViewModel overview = app.page(PageId.OVERVIEW, OverviewViewModel.class);
        overview.tableChoice().choose(OverviewViewModel.TableChoice.CALENDAR);
        assertThat(HeadlessShell.rows(overview.table()))
                .hasSize(4)
                .first()
                .isEqualTo("June 2025 reconstitution|On show|2025-05-30|2025-05-30|2025-06-13|2025-06-23");
        overview.open(overview.table().shown().get().rows().get(1));
        assertThat(app.shell.captions().reviewHeading().getValue()).isEqualTo("SEPTEMBER 2025 REVIEW");
    }
}
