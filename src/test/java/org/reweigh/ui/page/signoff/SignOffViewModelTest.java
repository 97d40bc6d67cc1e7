package org.reweigh.ui.page.signoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.committee.DecisionRecorder;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class SignOffViewModelTest {
    @TempDir
    Path folder;

    private TestWorkspace banks;
    private HeadlessShell app;
    private SignOffViewModel page;

    @BeforeEach
    void open() {
        banks = TestMarkets.banks(folder).setting("committee", "{\"members\": [\"Chair\", \"Secretary\"]}");
        app = HeadlessShell.on(banks);
        app.dialogs.agrees = true;
        page = app.page(PageId.SIGN_OFF, SignOffViewModel.class);
        page.name().set("Chair");
    }

    private void exclude(String symbol) {
        WorkspaceSnapshot shown = app.session.snapshot().get().orElseThrow();
        app.session.selected().set(shown.market().find(symbol, shown.asOf()));
        page.decision().reason().set("Sold");
        page.decision().decide(Optional.of(Decision.Kind.EXCLUDE));
    }

    private String status() {
        return app.shell.topBar().status().getValue().text();
    }

    @Test
    void aDecisionShowsItsEffectVoidsTheApprovalAndIsUndoneByANewLine() {
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(status()).isEqualTo("Draft · 1 of 2");

        exclude("S01");
        assertThat(status()).isEqualTo("Draft · approval void");
        assertThat(HeadlessShell.rows(page.table()))
                .singleElement()
                .asString()
                .startsWith("S01|Exclude|Chair|Sold|S01 leaves, and would otherwise stay at 2.738%.");
        assertThat(page.effect().get().bars())
                .extracting(BarChartData.Bar::label)
                .startsWith("−S01", "M01");
        page.step(1);
        // An M that isn't capped goes from 4 × 92/70 to 4 × 92/68.
        assertThat(HeadlessShell.rows(page.table())).contains("M01|M01 Corp|5.257%|5.412%|+0.155 pt");

        assertThat(app.session.lastEdit().get()).isEqualTo("decision on S01");
        app.session.undo();
        assertThat(status()).isEqualTo("Draft · 1 of 2");
        page.tableChoice().choose(SignOffViewModel.TableChoice.AUDIT_TRAIL);
        assertThat(HeadlessShell.rows(page.table()))
                .hasSize(3)
                .first()
                .asString()
                .contains("cleared the decision on S01|Undo");
    }

    @Test
    void anUndoNeverTakesBackAColleaguesDecision() {
        exclude("S01");
        new DecisionRecorder(folder)
                .decide(
                        new ReviewId("IDX", "2025-06"),
                        "S01",
                        Optional.of(Decision.Kind.INCLUDE),
                        "Sale is off",
                        "Secretary",
                        ProgressListener.NONE);

        app.session.undo();

        assertThat(app.session.error().get().orElseThrow().text()).contains("has been changed since");
        assertThat(folder.resolve("decisions.csv")).content().contains("Sale is off");
    }

    @Test
    void theApprovalDialogListsTheChangesAndADecisionThenAsksFirst() {
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(app.dialogs.asked).contains("Additions: NEW 2.74%.", "Deletions: TINY", "No unchecked warning");

        app.dialogs.agrees = false;
        exclude("S01");

        assertThat(app.dialogs.asked)
                .startsWith("This voids the approval of Chair for IDX 2025-06: its basket loses S01.")
                .contains("from 2.738% to 0.000%");
        assertThat(folder.resolve("decisions.csv")).doesNotExist();
    }

    @Test
    void votesAndCommentsGoIntoTheRecord() {
        page.approval().vote(Vote.Kind.DISSENT);
        assertThat(page.approval().error().get()).startsWith("A dissent needs a note");
        page.approval().note().set("Too soon");
        page.approval().vote(Vote.Kind.DISSENT);
        page.decision().reason().set("Minutes to follow");
        page.decision().comment(false);

        assertThat(page.approval().state().getValue().members())
                .extracting(Badge::text)
                .containsExactly("Chair dissented", "Secretary");
        page.tableChoice().choose(SignOffViewModel.TableChoice.RECORD);
        assertThat(String.join("\n", HeadlessShell.rows(page.table())))
                .containsSubsequence("Comment||Minutes to follow", "Dissent|Stands|Too soon");
    }

    @Test
    void aNameIsRemovedAtTheNextOpenAndThatIsUndone() {
        WorkspaceSnapshot shown = app.session.snapshot().get().orElseThrow();
        app.session.selected().set(shown.market().find("S01", shown.asOf()));
        page.decision().reason().set("Halted");
        page.tableChoice().choose(SignOffViewModel.TableChoice.CHANGES);

        page.decision().byHand().change(ChangeByHand.Kind.REMOVE);
        assertThat(app.dialogs.asked).startsWith("S01 leaves IDX at the open of 2025-06-09, from ");
        assertThat(HeadlessShell.rows(page.table())).containsExactly("2025-06-09|S01|Remove|Chair|Halted");

        app.session.undo();
        assertThat(HeadlessShell.rows(page.table())).isEmpty();
    }

    @Test
    void onlyWhatIsOnShowCanBeApproved() {
        banks.price("2025-05-30", "TINY", 18).write();

        page.approval().vote(Vote.Kind.APPROVE);

        assertThat(page.approval().error().get()).startsWith("The review has changed since you saw it");
        assertThat(AuditTrail.read(folder).lines()).isEmpty();
    }

    @Test
    void afterLaterPricesTheApprovedDateIsOffered() {
        page.approval().vote(Vote.Kind.APPROVE);
        page.name().set("Secretary");
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(status()).isEqualTo("Approved");
        banks.days("2025-05-01", "2025-06-09").write();
        app.session.reload();
        assertThat(status()).isEqualTo("Approved as of 2025-06-06");

        page.approval().showOtherDate();

        assertThat(status()).isEqualTo("Approved");
        page.tableChoice().choose(SignOffViewModel.TableChoice.VERIFY);
        assertThat(HeadlessShell.rows(page.table())).hasSize(3).allMatch(row -> row.startsWith("Holds|"));
    }

    @Test
    void aScenarioCanBeNeitherDecidedNorApproved() {
        ReviewRequest real = app.session.snapshot().get().orElseThrow().request();
        // It changes nothing, so its fingerprint is the real one, and only the page stands in the way.
        app.session.choose("scenario", real.withScenario(new Scenario("Idea", "IDX", "", "", List.of())));
        exclude("S01");
        page.approval().vote(Vote.Kind.APPROVE);

        assertThat(page.decision().form().getValue().open()).isFalse();
        assertThat(page.decision().form().getValue().note()).contains("This is a scenario");
        assertThat(page.approval().state().getValue().open()).isFalse();
        assertThat(page.approval().state().getValue().note()).isEqualTo("A scenario can't be approved.");
        assertThat(folder.resolve("decisions.csv")).doesNotExist();
        assertThat(AuditTrail.read(folder).lines()).isEmpty();

        app.session.choose("real review", real);
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(status()).isEqualTo("Draft · 1 of 2");
    }

    @Test
    void theApprovalDialogCountsTheUncheckedWarnings() {
        banks.price("2025-05-20", "S01", 200).price("2025-05-21", "S01", 20).write();
        app.session.reload();
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(app.dialogs.asked).contains("1 unchecked warning touches this review");
    }

    @Test
    void aFrozenVersionCanBeApprovedAgainOnlyAfterAChange() {
        page.approval().vote(Vote.Kind.APPROVE);
        page.name().set("Secretary");
        page.approval().vote(Vote.Kind.APPROVE);
        assertThat(page.approval().state().getValue().open()).isFalse();
        assertThat(page.approval().state().getValue().note()).endsWith("there is nothing to approve.");

        exclude("S01");
        assertThat(page.approval().state().getValue().open()).isTrue();
    }
}
