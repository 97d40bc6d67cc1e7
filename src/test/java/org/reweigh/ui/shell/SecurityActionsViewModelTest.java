package org.reweigh.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.page.signoff.DecisionViewModel;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.scenario.ScenarioChangeViewModel;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class SecurityActionsViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;

    private void select(TestWorkspace workspace, String symbol) {
        app = HeadlessShell.on(workspace);
        app.session
                .selected()
                .set(app.session.snapshot().get().orElseThrow().market().find(symbol, TestWorkspace.day("2025-05-05")));
    }

    private void run(String label) {
        app.shell.securityActions().getValue().stream()
                .filter(action -> action.label().equals(label))
                .findFirst()
                .orElseThrow()
                .run()
                .run();
    }

    private DecisionViewModel decision() {
        return ((SignOffViewModel) app.shell.model(PageId.SIGN_OFF)).decision();
    }

    @Test
    void aNameIsTriedOnTheSideThatItIsNotOn() {
        select(TestMarkets.banks(folder), "TINY");
        run("Try with it");
        assertThat(app.shell.scenario().effect().getValue()).contains("TINY in");

        run("Try without it");
        assertThat(app.shell.scenario().effect().getValue())
                .isEqualTo("No name and no weight differs from the real review.");
        assertThat(folder.resolve("decisions.csv")).doesNotExist();
    }

    @Test
    void tryingAPriceLeavesOnlyThePriceToType() {
        select(TestMarkets.banks(folder), "TINY");
        app.shell.scenario().edit();
        ScenarioChangeViewModel form = app.shell.scenario().form();
        form.chooseKind(ScenarioChangeViewModel.Kind.MARKET);
        form.symbol().set("BIG");
        run("Try a price…");

        assertThat(List.of(
                        form.kind().get(),
                        form.symbol().get(),
                        form.value().get(),
                        form.valueWantsFocus().get()))
                .containsExactly(ScenarioChangeViewModel.Kind.CLOSE, "TINY", "19", true);
    }

    @Test
    void decidingLeavesTheScenarioForTheRealReview() {
        select(TestMarkets.banks(folder), "TINY");
        run("Try with it");
        run("Decide…");

        assertThat(app.shell.page().get()).isEqualTo(PageId.SIGN_OFF);
        assertThat(decision().form().getValue())
                .isEqualTo(new DecisionViewModel.Form(
                        "Decide on TINY", "No decision. By the rules it is not selected.", true, false));
    }

    @Test
    void anIndexWithoutReviewsIsDecidedBetweenReviews() {
        select(TestMarkets.pair(folder), "A");
        assertThat(app.shell.securityActions().getValue())
                .extracting(LabelledAction::label)
                .containsExactly("Try a price…", "Decide…", "Comment…", "Edit data…");

        run("Decide…");
        assertThat(decision().mode().chosen().get()).isEqualTo(DecisionViewModel.Mode.BETWEEN_REVIEWS);
    }
}
