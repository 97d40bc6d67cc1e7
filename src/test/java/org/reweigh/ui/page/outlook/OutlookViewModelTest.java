package org.reweigh.ui.page.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.page.overview.OverviewViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

/** EDGE is worth $199M on 27 May and swings by 1%, so it needs two rises in the three days to the reference date. */
class OutlookViewModelTest {
    @TempDir
    Path folder;

    private TestWorkspace coin(String first, String last) {
        return new TestRuleBooks()
                .screen("{'type': 'threshold', 'measure': 'market_cap', 'at_least': 200000000}")
                .in(folder.resolve("workspace"))
                .days(first, last)
                .stock("BIG", 100, 1e7)
                .stock("EDGE", 100, 1.99e6)
                .swing("EDGE", 0.01)
                .constituents("BIG");
    }

    @Test
    void listsTheNameInDoubtAndOpensTheInspectorOnItsFan() {
        HeadlessShell app = HeadlessShell.on(coin("2025-02-28", "2025-05-27"));
        OutlookViewModel page = app.page(PageId.OUTLOOK, OutlookViewModel.class);

        assertThat(page.title().get()).isEqualTo("3 trading days to the reference date: 1 name is in doubt");
        assertThat(page.stats().get().get(0).value()).isEqualTo("0 to 1");
        assertThat(HeadlessShell.rows(page.table()))
                .singleElement()
                .asString()
                .matches("EDGE\\|EDGE Corp\\|No\\|(4[7-9]|5[0-3])%\\|.*\\|\\$199M\\|\\$200M");
        assertThat(app.shell.headline(PageId.OUTLOOK).getValue()).isEqualTo("1 in doubt");
        assertThat(app.shell.inspector().odds().sentence().get())
                .contains("% to enter", "above $100.5025 on 2025-05-30");
        assertThat(app.shell.inspector().odds().fan().get().orElseThrow().line())
                .isEqualTo(200e6);
    }

    @Test
    void theOverviewSaysWhenNoHoldingsGaveTheMembers() {
        TestWorkspace chosen = new TestRuleBooks().in(folder.resolve("chosen")).stock("BIG", 100, 1e7);

        assertThat(HeadlessShell.on(chosen)
                        .page(PageId.OVERVIEW, OverviewViewModel.class)
                        .baseNote()
                        .get())
                .contains("the rules chose on 2025-05-01");
        assertThat(HeadlessShell.on(chosen.constituents("BIG"))
                        .page(PageId.OVERVIEW, OverviewViewModel.class)
                        .baseNote()
                        .get())
                .isEmpty();
    }

    @Test
    void theOverviewListsANameThatMayEnter() {
        HeadlessShell app = HeadlessShell.on(coin("2025-02-28", "2025-05-27"));

        assertThat(HeadlessShell.rows(
                        app.page(PageId.OVERVIEW, OverviewViewModel.class).table()))
                .singleElement()
                .asString()
                .matches("EDGE\\|May enter\\|\\d\\d%.*");
    }

    @Test
    void fillsInWhilePathsRunAndNeverShowsAnEarlierReviewsOdds() {
        HeadlessShell app = HeadlessShell.on(coin("2025-02-28", "2025-05-27"));
        OutlookViewModel page = app.page(PageId.OUTLOOK, OutlookViewModel.class);
        app.hold();
        app.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-22"));
        app.held.remove(0).run();

        assertThat(page.title().get()).startsWith("Running");
        assertThat(page.chart().get().rows()).isEmpty();
        while (app.session.odds().progress().get().isEmpty()) {
            app.held.remove(0).run();
        }
        assertThat(page.sentence().get()).contains("250 paths of prices from 2025-05-22");
        assertThat(page.canExport().getValue()).isFalse();
    }

    /** EDGE's count doubles, which puts it far above the line on every path. */
    @Test
    void withNoNameInDoubtTheChangesAreListedAndTheirWarningsNamed() {
        OutlookViewModel page = HeadlessShell.on(
                        coin("2025-02-28", "2025-05-27").from("2025-05-20", "EDGE", "shares_outstanding=4000000"))
                .page(PageId.OUTLOOK, OutlookViewModel.class);

        assertThat(page.title().get()).endsWith("prices leave no name in doubt");
        assertThat(HeadlessShell.rows(page.table())).singleElement().asString().contains("EDGE", ">99%");
        assertThat(page.sentence().get()).startsWith("Check the warnings on EDGE first");
    }

    @Test
    void aSettledResultOffersAnEarlierDay() {
        HeadlessShell app = HeadlessShell.on(coin("2025-02-28", "2025-06-03"));
        OutlookViewModel page = app.page(PageId.OUTLOOK, OutlookViewModel.class);

        assertThat(page.title().get()).isEqualTo("The result is settled");
        page.goToEarlierDay();
        assertThat(page.title().get()).startsWith("15 trading days to the reference date");
        assertThat(page.earlierDay().get()).isEmpty();
    }

    @Test
    void saysWhyThereAreNoOdds() {
        OutlookViewModel page =
                HeadlessShell.on(coin("2025-05-01", "2025-05-27")).page(PageId.OUTLOOK, OutlookViewModel.class);

        assertThat(page.table().whenEmpty()).contains("need 40 trading days", "Import earlier prices");
    }

    @Test
    void exportsWhatIsOnShow() {
        HeadlessShell app = HeadlessShell.on(coin("2025-02-28", "2025-06-03"));
        OutlookViewModel page = app.page(PageId.OUTLOOK, OutlookViewModel.class);
        app.dialogs.answer = Optional.of(folder.resolve("out"));
        page.export();
        page.tableChoice().choose(OutlookViewModel.TableChoice.TRACK_RECORD);
        app.dialogs.answer = Optional.of(folder.resolve("past"));
        page.export();

        assertThat(HeadlessShell.rows(page.table())).hasSize(3);
        assertThat(folder.resolve("out/odds.csv"))
                .content()
                .startsWith(
                        "symbol,name,member,probability,standard_error,decided_by,weight_low,weight_median,weight_high");
        assertThat(folder.resolve("past/track-record.csv")).content().contains("2025-06,20,2025-05-01");
    }
}
