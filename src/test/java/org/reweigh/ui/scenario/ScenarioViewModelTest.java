package org.reweigh.ui.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.page.compare.CompareViewModel;
import org.reweigh.ui.scenario.ScenarioChangeViewModel.Kind;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

class ScenarioViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private ScenarioViewModel model;

    /** Twenty-four banks of $1 billion, and SMALL at $190 million. */
    @BeforeEach
    void start() {
        app = HeadlessShell.on(TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-13")
                .stocks("B", 24, 10, 100e6)
                .stock("SMALL", 19, 10e6));
        model = app.shell.scenario();
        model.edit();
    }

    private void apply(Kind kind, String symbol, String value) {
        model.form().chooseKind(kind);
        model.form().symbol().set(symbol);
        model.form().value().set(value);
        model.apply();
    }

    @Test
    void theFormStartsFromTheSelectedSecurityAtTheScreeningDate() {
        app.session
                .selected()
                .set(app.session
                        .snapshot()
                        .get()
                        .orElseThrow()
                        .market()
                        .find("SMALL", TestWorkspace.day("2025-05-30")));

        assertThat(model.form().symbol().get()).isEqualTo("SMALL");
        assertThat(model.form().value().get()).isEqualTo("19");
        assertThat(model.form().date().get()).contains(LocalDate.parse("2025-05-30"));
    }

    @Test
    void everyPageFollowsAChangeAndItsUndoing() {
        apply(Kind.CLOSE, "small", "+10%");

        // 209 / 24,209
        assertThat(model.effect().getValue())
                .isEqualTo("Against the real review: SMALL in. Largest difference: SMALL, +0.863 points.");
        assertThat(app.shell.headline(PageId.PRO_FORMA).getValue()).isEqualTo("+1 −0");
        assertThat(app.shell.topBar().status().getValue().text()).isEqualTo("Scenario");
        assertThat(app.shell.captions().windowTitle().getValue()).startsWith("SCENARIO");

        app.session.undo();
        assertThat(app.shell.headline(PageId.PRO_FORMA).getValue()).isEqualTo("+0 −0");
        app.session.undo();
        assertThat(model.active().getValue()).isFalse();
    }

    @Test
    void aChangeWithNoResultIsAMistakeInTheFormAndNothingIsStale() {
        apply(Kind.CLOSE, "SMALL", "1,5");
        assertThat(model.mistake().get()).startsWith("Type a price");

        model.form().chooseKind(Kind.RULE);
        model.form().chooseSubject("screens.market_cap.test.at_least");
        model.form().value().set("5B");
        model.apply();
        assertThat(model.mistake().get()).contains("no security passes");
        assertThat(model.changes().getValue()).isEmpty();
        assertThat(app.session.stale().get()).isFalse();
    }

    @Test
    void openingAWorkspaceAsksBeforeItDropsAnUnsavedScenario() {
        apply(Kind.EXCLUDE, "B01", "");
        app.session.open(folder);
        assertThat(model.changes().getValue()).hasSize(1);
        app.dialogs.agrees = true;
        app.session.open(folder);
        assertThat(model.active().getValue()).isFalse();
    }

    @Test
    void aSavedScenarioIsOfferedAndOpensAgain() {
        apply(Kind.EXCLUDE, "B01", "");
        assertThat(model.mayClose()).isFalse();
        model.askForName();
        model.name().set("No B01");
        model.save();
        assertThat(model.mayClose()).isTrue();

        HeadlessShell later = new HeadlessShell();
        later.session.open(folder);
        ScenarioViewModel again = later.shell.scenario();
        assertThat(again.choices().getValue().items())
                .extracting(DropDownChoices.Item::label)
                .containsExactly("No scenario", "No B01", "New scenario");
        again.choose(again.choices().getValue().items().get(1));
        assertThat(again.effect().getValue()).contains("B01 out");
        assertThat(folder.resolve("decisions.csv")).doesNotExist();
    }

    @Test
    void compareSetsAScenarioBesideTheRealReview() {
        apply(Kind.EXCLUDE, "B01", "");
        CompareViewModel compare = app.page(PageId.COMPARE, CompareViewModel.class);

        // 1/24 there; 1/23 - 1/24 for the rest
        assertThat(HeadlessShell.rows(compare.table()).subList(0, 2))
                .containsExactly(
                        "B01|B01 Corp|Only Real review|0.000%|4.167%|-4.167 pt",
                        "B02|B02 Corp|Both|4.348%|4.167%|+0.181 pt");
    }

    @Test
    void choosingSaveWhenClosingAsksForANameAndLosesNothing() {
        apply(Kind.EXCLUDE, "B01", "");
        app.dialogs.saves = true;
        app.session.close();

        assertThat(model.naming().get()).isTrue();
        assertThat(model.changes().getValue()).hasSize(1);
    }
}
