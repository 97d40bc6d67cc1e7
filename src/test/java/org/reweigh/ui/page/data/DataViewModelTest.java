package org.reweigh.ui.page.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class DataViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private DataViewModel page;
    private EditFormViewModel form;

    private void open(TestWorkspace workspace) {
        app = HeadlessShell.on(workspace);
        app.dialogs.agrees = true;
        page = app.page(PageId.DATA, DataViewModel.class);
        form = page.form();
    }

    private TestWorkspace spiked() {
        return TestMarkets.pair(folder).price("2025-05-06", "A", 120).price("2025-05-07", "A", 12);
    }

    private void enter(String... keysAndValues) {
        for (int at = 0; at < keysAndValues.length; at += 2) {
            form.enter(keysAndValues[at], keysAndValues[at + 1]);
        }
        form.tryOut();
    }

    private void save() {
        form.reason().set("Checked");
        form.save();
    }

    private void pickFirstRow() {
        page.table().pick(page.table().shown().get().rows().get(0));
    }

    private String headline(PageId of) {
        return app.shell.headline(of).getValue();
    }

    @Test
    void aSpikeOpensWithItsRemedyWhichIsSavedWithAReasonAndConsentAndCanBeUndone() {
        open(spiked());
        assertThat(HeadlessShell.rows(page.table()))
                .singleElement()
                .asString()
                .startsWith("A|Close is 10× its neighbours|2025-05-06|")
                .endsWith("Correct the close to 12");
        assertThat(form.evidence().title().get()).isEqualTo("A: close, in dollars");
        enter("number", "twelve");
        assertThat(form.error().get()).contains("is no close");
        enter("number", "12.4");
        form.save();
        assertThat(form.error().get()).startsWith("Give a reason");

        app.dialogs.agrees = false;
        save();
        // (120 + 30) × 100 / 4 becomes (12.4 + 30) × 100 / 4.
        assertThat(app.dialogs.asked).contains("from 3,750.00 to 1,060.00");
        assertThat(folder.resolve("edits.json")).doesNotExist();

        app.dialogs.agrees = true;
        save();
        assertThat(headline(PageId.DATA)).isEqualTo("✓");
        app.session.undo();
        assertThat(headline(PageId.DATA)).isEqualTo("1 to check");
    }

    @Test
    void warningsOfOneKindAreCheckedTogetherAndCanBeListedAgain() {
        open(spiked().price("2025-05-05", "B", 300).price("2025-05-06", "B", 30));
        enter("option", "checked", "all", "yes");
        save();
        assertThat(page.scope().labels().get().values())
                .containsExactly("Touch this review 0", "Others 0", "Checked 2");

        page.scope().choose(DataViewModel.Scope.CHECKED);
        pickFirstRow();
        save();
        assertThat(headline(PageId.DATA)).isEqualTo("2 to check");
    }

    @Test
    void aCountIsEditedWithItsEffectShownFirst() {
        open(TestMarkets.pair(folder));
        page.editValue("Shares outstanding");
        assertThat(form.cannotSave().get()).isTrue();
        enter("symbol", "a", "value", "215");

        // A at $12 × 215 is worth as much as B at $25.80 × 100.
        assertThat(form.effect().getValue())
                .contains("Set A's “Shares outstanding” to 215 from the start.", "from 31.746% to 50.000%");
        save();
        page.tableChoice().choose(DataViewModel.TableChoice.EDITS);
        assertThat(HeadlessShell.rows(page.table()))
                .singleElement()
                .asString()
                .startsWith("1|Set A's “Shares outstanding” to 215 from the start|Checked|");
    }

    @Test
    void aTakeoverIsFlaggedThoughNoFileHasTheColumn() {
        open(TestMarkets.banks(folder));
        page.editValue("Announced deal");
        enter("symbol", "S01", "date", "2025-05-20");

        assertThat(form.effect().getValue()).contains("loses S01");
    }

    @Test
    void aComingActionIsAddedListedAndDropped() {
        open(TestMarkets.pair(folder));
        page.addAction();
        enter("symbol", "A", "date", "2025-06-02", "ratio", "3:2");
        save();
        page.tableChoice().choose(DataViewModel.TableChoice.ACTIONS);
        page.coming().choose(true);
        assertThat(HeadlessShell.rows(page.table()))
                .containsExactly("2025-06-02|A|A Corp|Split|Split, 1.5 for 1|My edits");

        pickFirstRow();
        save();
        assertThat(HeadlessShell.rows(page.table())).isEmpty();
    }

    @Test
    void aColumnThatAShortListGivesIsOfferedWhileThereIsNoResult() {
        new TextWorkspace(folder).put("universe/parent.csv", "symbol,in_abaq\nBIG,yes\n");
        open(TestMarkets.banks(folder).without("in_abaq"));
        assertThat(page.missing().columns().getValue())
                .singleElement()
                .extracting(MissingColumn::source)
                .asString()
                .contains("only 1 of");
        // Of the 31 banks, only BIG is in the list.
        assertThat(app.session.snapshot().get().orElseThrow().errors().get(0).message())
                .contains(
                        "Only 1 of 31 securities passes the screens, and \"Parent index\" removes most: 30.",
                        "Define or import")
                .doesNotContain("loosen the caps");
    }

    @Test
    void aMissingColumnIsDefinedByTickingValues() {
        open(TestMarkets.banks(folder).without("in_abaq"));
        page.define("");
        assertThat(form.shown().get().orElseThrow().fields().get(2).options()).containsEntry("Banks", "Banks (7)");
        enter("where industry", "Banks\nThrifts\n");
        save();

        assertThat(headline(PageId.SELECTION)).isEqualTo("30");
    }

    @Test
    void aScreenWhoseColumnIsMissingIsWaivedOnlyWithConsent() {
        open(TestMarkets.banks(folder).without("in_abaq"));
        MissingColumn missing = page.missing().columns().getValue().get(0);
        app.dialogs.agrees = false;
        page.missing().waive(missing);
        assertThat(headline(PageId.SELECTION)).isEmpty();

        app.dialogs.agrees = true;
        page.missing().waive(missing);
        assertThat(headline(PageId.SELECTION)).isEqualTo("30");
        assertThat(app.shell.captions().statusLine().getValue()).endsWith("waived: parent");
    }

    @Test
    void aProblemNamesTheUsersFileAndItsImportCanBeRemoved(@TempDir Path downloads) throws IOException {
        Path file = Files.writeString(
                downloads.resolve("counts.csv"), "symbol,as_of,shares_outstanding\nA,2025-05-06,9000\n");
        CommandRun.of("import", TestMarkets.pair(folder).write(), file);
        open(TestMarkets.pair(folder));
        assertThat(form.shown().get().orElseThrow().note()).endsWith("Source: counts.csv.");

        page.tableChoice().choose(DataViewModel.TableChoice.IMPORTS);
        pickFirstRow();
        save();
        assertThat(headline(PageId.DATA)).isEqualTo("✓");
    }
}
