package org.reweigh.ui.page.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.page.settings.SettingsViewModel.Input;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class SettingsViewModelTest {
    private HeadlessShell app;
    private SettingsViewModel page;

    @TempDir
    Path folder;

    /** One stock at 10, and at 12 from the 5th of May. */
    private TestWorkspace rising() {
        return TestWorkspace.in(folder).stock("A", 10, 100).price("2025-05-05", "A", 12);
    }

    private void open(TestWorkspace workspace) {
        app = HeadlessShell.on(workspace);
        app.dialogs.agrees = true;
        page = app.page(PageId.SETTINGS, SettingsViewModel.class);
    }

    private void type(Input input, String text) {
        page.input(input).set(text);
    }

    private void save() {
        assertThat(page.error().get()).isEmpty();
        page.save();
        assertThat(page.error().get()).isEmpty();
    }

    private WorkspaceSnapshot shown() {
        return app.session.snapshot().get().orElseThrow();
    }

    private double lastLevel() {
        IndexHistory history = shown().history().orElseThrow();
        return history.level(history.lastDay()).priceReturn();
    }

    private static RuleBookChoice book(String name) {
        return new RuleBookChoice(name, RuleBookCatalog.builtIn(name));
    }

    @Test
    void aNewBaseShowsItsEffectAsksFirstIsAuditedAndCanBeUndone() throws IOException {
        open(rising());
        Map<String, String> before = new TextWorkspace(folder).data();
        type(Input.BASE_DATE, "2025-05-05");
        type(Input.BASE_VALUE, "500");
        page.changeBase();
        assertThat(page.pending().get().orElseThrow().effect().get(0)).contains("from 1,200.00 to 500.00");

        app.dialogs.agrees = false;
        page.save();
        assertThat(app.dialogs.asked).contains("past level");
        assertThat(new TextWorkspace(folder).data()).isEqualTo(before);

        app.dialogs.agrees = true;
        page.reason().set("Relaunch");
        save();
        assertThat(lastLevel()).isCloseTo(500, within(1e-9));
        assertThat(AuditTrail.read(folder).lines().get(0).entry().why()).isEqualTo("Relaunch");

        app.session.undo();
        assertThat(new TextWorkspace(folder).data()).isEqualTo(before);
        assertThat(lastLevel()).isCloseTo(1200, within(1e-9));
        assertThat(AuditTrail.read(folder).lines()).hasSize(2);
    }

    @Test
    void typingWithdrawsTheChangeThatWasTried() {
        open(rising());
        type(Input.BASE_VALUE, "500");
        page.changeBase();
        type(Input.BASE_VALUE, "5000");

        assertThat(page.pending().get()).isEmpty();
    }

    @Test
    void aBaseDateThatCanNotWorkSaysWhy() {
        open(rising().stock("B", 10, 100, "as_of=2025-05-02")
                .index("comp-2012", "2025-05-02")
                .constituents("A", "B"));
        Map.of(
                        "2025-05-03",
                        "Use 2025-05-02 or 2025-05-05",
                        "2025-06-02",
                        "prices end on 2025-05-09",
                        "soon",
                        "like 2025-05-30",
                        "2025-05-01",
                        "no security B",
                        "2025-05-02",
                        "nothing to save")
                .forEach((date, why) -> {
                    type(Input.BASE_DATE, date);
                    page.changeBase();
                    assertThat(page.error().get()).contains(why).doesNotContain("base_date", ".json");
                });

        type(Input.BASE_DATE, "2025-05-05");
        page.changeBase();
        assertThat(page.pending().get().orElseThrow().consequences().get(0))
                .contains("2 constituents in constituents.csv were taken as those of 2025-05-02");
    }

    @Test
    void aWaiverGivesAResultToAnIndexThatHadNone() {
        open(rising().without("exchange"));
        type(Input.NAME, "Mine");
        page.rename();
        save();
        assertThat(app.shell.filled().get()).contains(PageId.SETTINGS);
        Screen exchange = shown().index().ruleBook().screens().stream()
                .filter(screen -> screen.condition().columns().contains("exchange"))
                .findFirst()
                .orElseThrow();

        page.toggleWaiver(exchange);
        save();
        assertThat(lastLevel()).isCloseTo(1200, within(1e-9));

        page.toggleWaiver(exchange);
        assertThat(page.error().get()).contains("would no longer give a result").doesNotContain("--", "\"waive\"");

        app.session.undo();
        assertThat(shown().index().waived()).isEmpty();
        assertThat(shown().reviewed()).isEmpty();
    }

    @Test
    void aRemovedIndexsRowsStayAndTheWorkspaceOpens() {
        open(rising().constituents("A").change("2025-05-06", "A", "add"));
        page.removeIndex();
        assertThat(page.error().get()).contains("needs an index");
        type(Input.NEW_ID, "TWO");
        page.addIndex(book("comp-2012"));
        save();

        page.removeIndex();
        save();
        assertThat(app.dialogs.asked).contains("1 base constituent, 0 decisions, 1 change by hand");
        assertThat(shown().workbench().indexes())
                .extracting(IndexDefinition::id)
                .containsExactly("TWO");

        app.session.undo();
        assertThat(shown().workbench().index("IDX").constituents()).hasSize(1);
    }

    @Test
    void aSpecialReviewThatADecisionNamesCanNotBeRemoved() {
        open(rising());
        type(Input.REFERENCE_DATE, "2025-05-05");
        type(Input.EFFECTIVE_DATE, "2025-05-08");
        page.addSpecialReview();
        save();
        assertThat(shown().index().specialReviews()).hasSize(1);
        new TextWorkspace(folder).put("decisions.csv", "index,review,symbol,decision\nIDX,2025-05-08,A,include\n");

        page.removeSpecialReview(LocalDate.parse("2025-05-08"));
        assertThat(page.error().get()).contains("wouldn't open", "decisions.csv, line 2");

        app.session.undo();
        assertThat(app.session.error().get().orElseThrow().text()).contains("can't be undone", "decisions.csv");
    }

    @Test
    void anEditionIsAddedAndRemoved() {
        open(rising());
        type(Input.EDITION_FROM, "2025-05-07");
        page.addEdition(book("price-weighted"));
        save();
        assertThat(shown().index().describeRuleBooks()).isEqualTo("comp-2012, then price-weighted from 2025-05-07");

        page.removeEdition(LocalDate.parse("2025-05-07"));
        save();
        assertThat(shown().index().editions()).isEmpty();
    }

    @Test
    void aCommitteeWithoutAnApproverAsksBeforeVoidingTheApproval() {
        open(TestMarkets.banks(folder));
        type(Input.MEMBERS, "Ann, Bob");
        type(Input.QUORUM, "3");
        page.changeCommittee();
        assertThat(page.error().get()).contains("from 1 to 2");
        type(Input.QUORUM, "");
        page.changeCommittee();
        save();
        assertThat(page.input(Input.QUORUM).get()).isEqualTo("2");
        CommandRun.of("approve", folder, "--by", "Ann");

        type(Input.MEMBERS, "Bob, Cy");
        page.changeCommittee();

        assertThat(page.pending().get().orElseThrow().consequences())
                .singleElement()
                .asString()
                .contains("voids the approval of Ann");
    }

    @Test
    void settingsThatSomeoneElseChangedAreNotOverwritten() {
        open(rising());
        type(Input.NAME, "Mine");
        page.rename();
        rising().setting("base_value", "7").write();

        page.save();

        assertThat(page.error().get()).contains("changed meanwhile");
    }

    @Test
    void savingOneFormKeepsWhatWasTypedInAnother() {
        open(rising());
        type(Input.MEMBERS, "Chair, Secretary");
        type(Input.BASE_VALUE, "500");
        page.changeBase();
        save();
        assertThat(page.input(Input.MEMBERS).get()).isEqualTo("Chair, Secretary");
        page.discard();
        assertThat(page.input(Input.MEMBERS).get()).isEmpty();
    }
}
