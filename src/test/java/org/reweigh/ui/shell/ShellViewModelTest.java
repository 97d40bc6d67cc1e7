package org.reweigh.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class ShellViewModelTest {
    @TempDir
    Path folder;

    @Test
    void theFrameNamesTheWorkspaceAndEachPagesHeadline() {
        ShellViewModel shell = HeadlessShell.on(TestMarkets.banks(folder)).shell;
        assertThat(shell.captions().windowTitle().getValue()).isEqualTo("Test – Reweigh");
        assertThat(shell.captions().reviewHeading().getValue()).isEqualTo("JUNE 2025 REVIEW");
        assertThat(Stream.of(PageId.SCREENS, PageId.SELECTION, PageId.CAPPING, PageId.PRO_FORMA)
                        .map(page -> shell.headline(page).getValue()))
                .containsExactly("31 → 30", "30", "2 passes", "+1 −1");
        assertThat(shell.captions().statusLine().getValue())
                .isEqualTo("Reference 2025-05-30 · announcement 2025-06-13 · effective 2025-06-23 · abqi-2020");
    }

    @Test
    void aWaiverIsAlwaysInSight() {
        assertThat(HeadlessShell.on(TestMarkets.banks(folder).waive("liquidity"))
                        .shell
                        .captions()
                        .statusLine()
                        .getValue())
                .endsWith("waived: liquidity");
    }

    @Test
    void anAsOfDateBeforeTheReferenceDateMakesTheReviewIndicative() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        app.shell.topBar().chooseAsOf(LocalDate.parse("2025-05-14"));
        assertThat(app.shell.topBar().status().getValue().text()).isEqualTo("Indicative");
        // TINY falls only on the 15th.
        assertThat(app.shell.headline(PageId.PRO_FORMA).getValue()).isEqualTo("+1 −0");
    }

    @Test
    void aPastReviewIsSeenFromItsLastCloseAndALaterDateMovesOnToTheNext() {
        TopBarViewModel bar = HeadlessShell.on(TestMarkets.banks(folder).days("2025-05-01", "2025-07-01"))
                .shell
                .topBar();
        assertThat(bar.reviews().getValue().items())
                .extracting(DropDownChoices.Item::label)
                .containsExactly("September 2025 rebalance", "June 2025 reconstitution");
        bar.chooseReview(bar.reviews().getValue().items().get(1));
        assertThat(bar.asOf().getValue()).contains(LocalDate.parse("2025-06-20"));
        bar.chooseAsOf(LocalDate.parse("2025-06-23"));
        assertThat(bar.reviews().getValue().shown().orElseThrow().id()).isEqualTo("2025-09");
    }

    @Test
    void onlyClosesOfTheHistoryCanBePicked() {
        TopBarViewModel bar = HeadlessShell.on(TestMarkets.pair(folder)).shell.topBar();
        assertThat(Stream.of("2025-04-30", "2025-05-01", "2025-05-03", "2025-05-09", "2025-05-12")
                        .map(date -> bar.allows(LocalDate.parse(date))))
                .containsExactly(false, true, false, true, false);
    }

    @Test
    void searchPutsTheVerySymbolBeforeLongerOnesAndNames() {
        HeadlessShell app = HeadlessShell.on(TestWorkspace.in(folder)
                .stock("ONE", 1, 1)
                .stock("ON", 1, 1)
                .stock("AB", 1, 1, "name=Boston")
                .stock("Z", 1, 1));
        assertThat(app.shell.search().matches(" on"))
                .extracting(SecuritySearchViewModel.Match::symbol)
                .containsExactly("ON", "ONE", "AB");
        assertThat(app.shell.search().chooseBest("qq")).isFalse();
        assertThat(app.dialogs.told).singleElement().asString().contains("qq");
    }

    @Test
    void theInspectorExplainsTheSelectedSecurity() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        app.shell.search().chooseBest("M05");
        assertThat(app.shell.inspector().explanation().get().orElseThrow().answer())
                .isEqualTo("It passes every screen. Capped at 4.000% in stage 2, pass 1, from 4.000% before capping.");
    }

    @Test
    void anExportHasTheSameBytesAsTheCommand() throws IOException {
        Path workspace = folder.resolve("workspace");
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(workspace));
        app.dialogs.answer = Optional.of(folder.resolve("window"));
        app.shell.export().csv(ExportViewModel.Subject.REVIEW);
        CommandRun.of("review", workspace, "--out", folder.resolve("command"));
        try (Stream<Path> files = Files.list(folder.resolve("command"))) {
            assertThat(files.toList())
                    .hasSize(8)
                    .allSatisfy(file -> assertThat(folder.resolve("window").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void anEarlierExportIsReplacedOnlyWithConsent() throws IOException {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder.resolve("workspace")));
        Path summary = Files.writeString(folder.resolve("summary.csv"), "old");
        app.dialogs.answer = Optional.of(folder);
        app.shell.export().csv(ExportViewModel.Subject.HISTORY);
        assertThat(summary).hasContent("old");
        app.dialogs.agrees = true;
        app.shell.export().csv(ExportViewModel.Subject.HISTORY);
        assertThat(summary).content().contains("base_date,2025-05-01");
    }

    @Test
    void anExportOverTheWorkspacesOwnTablesIsRefused() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder));
        app.dialogs.answer = Optional.of(folder);
        app.shell.export().csv(ExportViewModel.Subject.HISTORY);
        assertThat(app.session.error().get().orElseThrow().text()).contains("constituents");
        assertThat(folder.resolve("levels.csv")).doesNotExist();
    }

    @Test
    void theLookThePageAndRecentWorkspacesComeBackNextTime() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder.resolve("mine")));
        app.shell.appearance().dark().set(true);
        app.shell.appearance().zoomBy(2);
        app.shell.goTo(PageId.HISTORY);
        Path file = folder.resolve("preferences.json");
        app.shell.preferences(List.of(1.0, 2.0, 900.0, 700.0), false).save(file);

        ShellViewModel next = new HeadlessShell(WindowPreferences.load(file)).shell;
        assertThat(List.of(
                        next.appearance().dark().get(),
                        next.appearance().zoom().get(),
                        next.page().get()))
                .containsExactly(true, 1.3, PageId.HISTORY);
        assertThat(next.start().recent().get()).containsExactly(folder.resolve("mine"));
    }

    @Test
    void damagedPreferencesGiveTheDefaults() throws IOException {
        assertThat(WindowPreferences.load(Files.writeString(folder.resolve("preferences.json"), "{\"dark\": tr")))
                .isEqualTo(WindowPreferences.DEFAULTS);
    }

    @Test
    void theInspectorGivesWayInANarrowWindowUnlessAskedFor() {
        ShellViewModel shell = new HeadlessShell().shell;
        shell.appearance().fitTo(70);
        assertThat(shell.appearance().inspectorShown().get()).isFalse();
        shell.appearance().inspectorShown().set(true);
        shell.appearance().fitTo(69);
        assertThat(shell.appearance().inspectorShown().get()).isTrue();
    }

    @Test
    void aFundSizeStaysWithItsWorkspace(@TempDir Path one, @TempDir Path other) {
        HeadlessShell window = HeadlessShell.on(TestMarkets.pair(one));
        window.shell.export().fund().text().set("2B");
        window.session.open(TestMarkets.pair(other).write());
        assertThat(window.shell.export().fund().size().get()).isEmpty();

        window.session.open(one);
        assertThat(window.shell.export().fund().size().get()).hasValue(2e9);
    }

    @Test
    void anExportCanBeOpened(@TempDir Path place) {
        HeadlessShell window = HeadlessShell.on(TestMarkets.banks(place.resolve("banks")));
        window.dialogs.answer = Optional.of(place.resolve("out"));
        window.shell.export().csv(ExportViewModel.Subject.REVIEW);
        window.shell.export().openLatest();

        assertThat(List.of(window.dialogs.offered, window.dialogs.opened))
                .containsOnly(Optional.of(place.resolve("out")));
    }
}
