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
import org.reweigh.core.work.Problem;
import org.reweigh.ui.shell.ExportViewModel;
import org.reweigh.ui.shell.Page;
import org.reweigh.ui.testing.Desk;
import org.reweigh.ui.testing.Markets;

class SessionTest {
    @TempDir
    Path folder;

    private static String shown(Desk desk) {
        return desk.session
                .snapshot()
                .get()
                .orElseThrow()
                .workbench()
                .folder()
                .getFileName()
                .toString();
    }

    private static List<String> errors(Desk desk) {
        return desk.session.trouble().get().orElseThrow().errors().stream()
                .map(Problem::toString)
                .toList();
    }

    private void breakPrices() throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "date,symbol,close\n2025-05-01,A,ten\n");
    }

    @Test
    void aLateResultNeverReplacesANewerOne() {
        Desk desk = new Desk();
        desk.hold();
        desk.session.open(Markets.pair(folder.resolve("first")).write());
        desk.session.open(Markets.pair(folder.resolve("second")).write());
        desk.held.get(1).run();
        desk.held.get(0).run();
        assertThat(shown(desk)).isEqualTo("second");
        assertThat(desk.session.trouble().get()).isEmpty();
    }

    @Test
    void cancellingLeavesWhatWasOnShow() {
        Desk desk = Desk.on(Markets.pair(folder.resolve("first")));
        desk.hold();
        desk.session.open(Markets.pair(folder.resolve("second")).write());
        assertThat(desk.session.activity().get()).isPresent();
        desk.session.cancel();
        desk.held.get(0).run();
        assertThat(shown(desk)).isEqualTo("first");
        assertThat(desk.session.activity().get()).isEmpty();
        assertThat(desk.session.trouble().get()).isEmpty();
    }

    @Test
    void aBrokenWorkspaceNamesItsFileLineAndColumn() throws IOException {
        Markets.pair(folder).write();
        breakPrices();
        Desk desk = new Desk();
        desk.session.open(folder);
        assertThat(desk.session.snapshot().get()).isEmpty();
        assertThat(errors(desk)).singleElement().asString().contains("prices.csv, line 2, column close", "ten");
    }

    @Test
    void aFailedReloadKeepsTheLastGoodViewStaleUntilOneSucceeds() throws IOException {
        Desk desk = Desk.on(Markets.pair(folder));
        breakPrices();
        desk.session.reload();
        desk.session.dismiss();
        desk.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        assertThat(desk.shell.topBar().status().getValue().text()).isEqualTo("Stale");
        assertThat(desk.shell.export().blocked(ExportViewModel.Subject.REVIEW).get())
                .isTrue();

        Markets.pair(folder).write();
        desk.session.reload();
        assertThat(desk.shell.topBar().status().getValue().text()).isEqualTo("Draft");
    }

    @Test
    void aChangedFileIsNoticedAndReloadingKeepsTheChoiceAndTheSelection() {
        Desk desk = Desk.on(Markets.pair(folder));
        desk.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        desk.shell.search().chooseBest("A");
        desk.session.checkDisk();
        assertThat(desk.session.changedOnDisk().get()).isFalse();

        Markets.pair(folder).price("2025-05-06", "A", 14.25).write();
        desk.session.checkDisk();
        assertThat(desk.session.changedOnDisk().get()).isTrue();

        desk.session.reload();
        assertThat(desk.session.changedOnDisk().get()).isFalse();
        // (1,425 + 3,000) / 4
        assertThat(desk.shell.headline(Page.HISTORY).getValue()).isEqualTo("1,106.25");
        assertThat(desk.shell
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
        Desk desk = Desk.on(Markets.pair(folder));
        desk.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-06"));
        assertThat(desk.session.lastEdit().get()).isEqualTo("change of as-of date");
        desk.session.undo();
        assertThat(desk.shell.topBar().asOf().getValue()).contains(LocalDate.parse("2025-05-09"));
        assertThat(desk.session.lastEdit().get()).isEmpty();
    }

    @Test
    void anIndexWithNoResultStillShowsItsData() {
        Desk desk = Desk.on(Markets.banks(folder).without("in_abaq"));
        assertThat(errors(desk)).singleElement().asString().contains("in_abaq", "waive");
        assertThat(desk.shell.filled().get()).contains(Page.DATA);
        desk.shell.goTo(Page.CAPPING);
        assertThat(desk.shell.filled().get()).isEmpty();
    }

    @Test
    void closingLetsGoOfTheMarket() {
        Desk desk = Desk.on(Markets.banks(folder));
        WeakReference<Market> market =
                new WeakReference<>(desk.session.snapshot().get().orElseThrow().market());
        desk.shell.search().chooseBest("BIG");
        Stream.of(Page.values()).forEach(desk.shell::goTo);
        desk.session.close();
        System.gc();
        assertThat(market.get()).isNull();
        assertThat(desk.shell.captions().windowTitle().getValue()).isEqualTo("Reweigh");
    }
}
