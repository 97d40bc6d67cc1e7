package org.reweigh.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.wording.SecurityExplanation;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class InspectorViewModelTest {
    @TempDir
    Path folder;

    @Test
    void itOpensOnTheLargestChangeAndSelectsItOnlyWhenUsed() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        InspectorViewModel inspector = app.shell.inspector();
        assertThat(inspector.explanation().get().orElseThrow().symbol()).isEqualTo("NEW");
        assertThat(inspector.hint().get()).isEqualTo("The largest change of weight");
        assertThat(app.session.selected().get()).isEmpty();
        inspector.selectExplained();
        assertThat(app.session.selected().get().orElseThrow()).hasToString("NEW");
    }

    @Test
    void aSecuritySelectedBeforeAScenarioShowsTheScenariosPrice() {
        HeadlessShell app = HeadlessShell.on(TestMarkets.banks(folder));
        app.shell.inspector().selectExplained();
        ScenarioChange dearer = new ScenarioChange.ClosePrice("NEW", LocalDate.parse("2025-06-06"), 25);
        app.session.choose(
                "scenario",
                app.session
                        .snapshot()
                        .get()
                        .orElseThrow()
                        .request()
                        .withScenario(new Scenario("Dearer", "IDX", "", "", List.of(dearer))));

        assertThat(app.shell.inspector().explanation().get().orElseThrow().figures())
                .contains(
                        new SecurityExplanation.Line("Price", "$25.00"),
                        new SecurityExplanation.Line("Market cap", "$2.5B"));
    }
}
