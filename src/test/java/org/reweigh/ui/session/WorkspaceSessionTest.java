package org.reweigh.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.ui.shell.ExportViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class WorkspaceSessionTest {
    @TempDir
    Path folder;

    private static String shown(HeadlessShell app) {
        return app.session
                .snapshot()
                .get()
                .orElseThrow()
                .workbench()
                .folder()
                .getFileName()
                .toString();
    }

    private static List<String> errors(HeadlessShell app) {
        return app.session.error().get().orElseThrow().errors().stream()
                .map(Problem::toString)
                .toList();
    }

    private void breakPrices() throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "date,symbol,close\n2025-05-01,A,ten\n");
    }

    @Test
    void aLateResultNeverReplacesANewerOne() {
        HeadlessShell app = new HeadlessShell();
        app.hold();
        app.session.open(TestMarkets.pair(folder.resolve("first")).write());
        app.session.open(TestMarkets.pair(folder.resolve("second")).write());
        app.held.get(1).run();
        app.held.get(0).run();
        assertThat(shown(app)).isEqualTo("second");
        assertThat(app.session.error().get()).isEmpty();
    }

    @Test
    void cancellingLeavesWhatWasOnShow() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder.resolve("first")));
        app.hold();
        app.session.open(TestMarkets.pair(folder.resolve("second")).write());
        assertThat(app.session.activity().get()).isPresent();
        app.session.cancel();
        app.held.get(0).run();
        assertThat(shown(app)).isEqualTo("first");
        assertThat(app.session.activity().get()).isEmpty();
        assertThat(app.session.error().get()).isEmpty();
    }

    @Test
    void aBrokenWorkspaceNamesItsFileLineAndColumn() throws IOException {
        TestMarkets.pair(folder).write();
        breakPrices();
        HeadlessShell app = new HeadlessShell();
        app.session.open(folder);
        assertThat(app.session.snapshot().get()).isEmpty();
        assertThat(errors(app)).singleElement().asString().contains("prices.csv, line 2, column close", "ten");
    }

    @Test
    void aFailedReloadKeepsTheLastGoodViewStaleUntilOneSucceeds() throws IOException {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder));
        breakPrices();
        app.session.reload();
        app.session.dismiss();
        app.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        assertThat(app.shell.topBar().status().getValue().text()).isEqualTo("Stale");
        assertThat(app.shell.export().blocked(ExportViewModel.Subject.REVIEW).get())
                .isTrue();

        TestMarkets.pair(folder).write();
        app.session.reload();
        assertThat(app.shell.topBar().status().getValue().text()).isEqualTo("Draft");
    }

    @Test
    void aChangedFileIsNoticedAndReloadingKeepsTheChoiceAndTheSelection() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder));
        app.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        app.shell.search().chooseBest("A");
        app.session.checkDisk();
        assertThat(app.session.changedOnDisk().get()).isFalse();

        TestMarkets.pair(folder).price("2025-05-06", "A", 14.25).write();
        app.session.checkDisk();
        assertThat(app.session.changedOnDisk().get()).isTrue();

        app.session.reload();
        assertThat(app.session.changedOnDisk().get()).isFalse();
        // (1,425 + 3,000) / 4
        assertThat(app.shell.headline(PageId.HISTORY).getValue()).isEqualTo("1,106.25");
        assertThat(app.shell
                        .inspector()
                        .explanation()
                        .get()
                        .orElseThrow()
                        .figures()
                        .get(0)
                        .value())
                .isEqualTo("$14.25");
    }

    @Test
    void undoTakesBackTheLastChoiceByName() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder));
        app.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        assertThat(app.session.lastEdit().get()).isEqualTo("change of as-of date");
        app.session.undo();
        assertThat(app.shell.topBar().asOf().getValue()).contains(LocalDate.parse("2025-05-09"));
        assertThat(app.session.lastEdit().get()).isEmpty();
    }

    @Test
    void anIndexWithNoResultStillShowsItsData() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder).without("in_abaq"));
        assertThat(errors(app)).singleElement().asString().contains("“In ABAQ (parent index)”", "waive");
        assertThat(app.shell.filled().get()).contains(PageId.DATA);
        app.shell.goTo(PageId.CAPPING);
        assertThat(app.shell.filled().get()).isEmpty();
    }

    @Test
    void closingLetsGoOfTheMarket() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        WeakReference<Market> market =
                new WeakReference<>(app.session.snapshot().get().orElseThrow().market());
        app.shell.search().chooseBest("BIG");
        Stream.of(PageId.values()).forEach(app.shell::goTo);
        app.session.close();
        System.gc();
        assertThat(market.get()).isNull();
        assertThat(app.shell.captions().windowTitle().getValue()).isEqualTo("Reweigh");
    }
}
