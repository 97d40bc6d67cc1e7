package org.reweigh.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.page.history.HistoryViewModel;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.page.signoff.DecisionViewModel;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.session.ShownNotice;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** Notices and their remedies, on the numbers of {@link TestMarkets#companies}. */
class NoticeActionsViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;

    private TestWorkspace companies() {
        return TestMarkets.companies(folder, 12, 0.9);
    }

    private HistoryViewModel list(TestWorkspace workspace) {
        app = HeadlessShell.on(workspace);
        app.shell.notices().showAll();
        return (HistoryViewModel) app.shell.model(PageId.HISTORY);
    }

    private DecisionViewModel openFirst(HistoryViewModel history) {
        history.open(history.table().shown().get().rows().get(0));
        assertThat(app.shell.page().get()).isEqualTo(PageId.SIGN_OFF);
        return ((SignOffViewModel) app.shell.model(PageId.SIGN_OFF)).decision();
    }

    @Test
    void concentrationFillsInASpecialReviewAndIsSettledByIt() {
        // A's 800 of 1,250 is 64%, above 60%.
        app = HeadlessShell.on(companies().price("2025-06-03", "A1", 2));
        NoticeActionsViewModel.Banner banner =
                app.shell.notices().banner().getValue().orElseThrow();
        assertThat(banner.text()).isEqualTo("Notice of 2025-06-03: The index is too concentrated.");
        assertThat(app.session.snapshot().get().orElseThrow().problems())
                .noneMatch(problem -> problem.check().equals("concentration"));

        banner.remedy().run().run();
        SettingsViewModel settings = (SettingsViewModel) app.shell.model(PageId.SETTINGS);
        assertThat(settings.input(SettingsViewModel.Input.REFERENCE_DATE).get()).isEqualTo("2025-06-03");
        assertThat(settings.input(SettingsViewModel.Input.EFFECTIVE_DATE).get()).isEqualTo("2025-06-04");

        settings.addSpecialReview();
        settings.save();
        assertThat(app.session.snapshot().get().orElseThrow().notices())
                .last()
                .extracting(ShownNotice::settled)
                .isEqualTo("Reviewed since");
    }

    @Test
    void fastEntryFillsInAnAdditionAtTheNextOpen() {
        // C's 360 passes B's 300 on a Friday.
        HistoryViewModel history = list(companies().price("2025-05-30", "C", 3));
        assertThat(HeadlessShell.rows(history.table()))
                .singleElement()
                .asString()
                .startsWith("2025-05-30|C is outside IDX")
                .endsWith("|Add C…");

        DecisionViewModel form = openFirst(history);

        assertThat(form.form().getValue().title()).isEqualTo("Decide on C");
        assertThat(form.mode().chosen().get()).isEqualTo(DecisionViewModel.Mode.BETWEEN_REVIEWS);
        assertThat(form.byHand().date().get()).contains(LocalDate.parse("2025-06-02"));
    }

    @Test
    void aLowWeightOffersARemovalUntilOneIsRecorded() {
        // F's 7 of 887 is below 2% at the ends of April and May.
        TestWorkspace market = companies()
                .index("four", "2025-04-29")
                .days("2025-04-29", "2025-06-06")
                .price("2025-04-30", "F", 0.1);
        assertThat(HeadlessShell.rows(list(market).table()))
                .anyMatch(row -> row.startsWith("2025-05-30|F is below 2%") && row.endsWith("|Remove F…"));

        assertThat(HeadlessShell.rows(
                        list(market.change("2025-06-09", "F", "remove")).table()))
                .anyMatch(row -> row.endsWith("|Change recorded"));
    }

    @Test
    void aSpinOffNeverOffersToAddTheParent() {
        HistoryViewModel history = list(companies()
                .action("2025-06-03", "B", "spin_off", "ratio=1", "price=0.1")
                .price("2025-06-03", "B", 0.9));
        app.session
                .selected()
                .set(app.session.snapshot().get().orElseThrow().market().find("B", TestWorkspace.day("2025-06-03")));

        assertThat(openFirst(history).form().getValue().open()).isFalse();
    }

    @Test
    void aSpinOffOffersTheCompanyThatItsActionNames() {
        HistoryViewModel history = list(companies()
                .action("2025-06-03", "B", "spin_off", "ratio=1", "price=0.1", "other_symbol=G")
                .price("2025-06-03", "B", 0.9));

        assertThat(openFirst(history).form().getValue().title()).isEqualTo("Decide on G");
    }
}
