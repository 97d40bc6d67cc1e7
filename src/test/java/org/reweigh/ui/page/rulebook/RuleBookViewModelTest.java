package org.reweigh.ui.page.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.rulebook.form.FormField;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.wording.RuleBookDescription;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.page.compare.CompareViewModel;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** On {@link TestMarkets#banks}: BIG has $30B, six M's $4B each, and 22 S's and NEW $2B each. */
class RuleBookViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private RuleBookViewModel page;

    private RuleBookDraftViewModel draft(TestWorkspace workspace) {
        app = HeadlessShell.on(workspace);
        page = app.page(PageId.RULE_BOOK, RuleBookViewModel.class);
        page.editCopy();
        return page.draft().get().orElseThrow();
    }

    private static void topSevenCappedAtAQuarter(RuleBookDraftViewModel draft) {
        draft.edit("selection", "ranked");
        draft.edit("selection.count", "7");
        draft.edit("weighting.caps[0]", "single");
        draft.edit("weighting.caps[0].limit", "25");
    }

    private static void save(RuleBookDraftViewModel draft) {
        draft.tab().choose(RuleBookDraftViewModel.SAVE);
        draft.save();
    }

    @Test
    void aCopyShowsItsEffectAndBecomesANewIndexWithAuditLines() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder));
        assertThat(draft.preview().sentence().getValue())
                .contains("30 constituents", "That is the pro-forma as it is now.");

        topSevenCappedAtAQuarter(draft);
        assertThat(draft.preview().sentence().getValue())
                .contains("7 constituents, the largest with a target weight of 25.00%", "none in; 23 out");
        assertThat(HeadlessShell.rows(draft.preview().table()))
                .startsWith("BIG|25.000%|8.000%|Up", "M01|12.500%|5.257%|Up");

        draft.edit("save.name", "top-seven");
        draft.edit("save.why", "A narrower index");
        save(draft);

        WorkspaceSnapshot shown = app.session.snapshot().get().orElseThrow();
        assertThat(shown.index().id()).isEqualTo("TOP-SEVEN");
        assertThat(ResultsBySymbol.row(shown.reviewed().orElseThrow(), "M06").weight())
                .isCloseTo(0.125, EXACT);
        assertThat(page.draft().get()).isEmpty();
        assertThat(page.sections().get())
                .flatMap(RuleBookDescription.Section::sentences)
                .contains("A cap applies: no name above 25%.");
        assertThat(folder.resolve("audit.jsonl"))
                .content()
                .contains("Added the rule book top-seven", "Added the index TOP-SEVEN", "A narrower index");
        assertThat(CommandRun.of("verify", folder).status()).isZero();
    }

    @Test
    void compareOpensOnTheDraftWhichClosingThenAsksAbout() {
        topSevenCappedAtAQuarter(draft(TestMarkets.banks(folder)));
        page.compare();

        assertThat(app.shell.page().get()).isEqualTo(PageId.COMPARE);
        assertThat(((CompareViewModel) app.shell.model(PageId.COMPARE))
                        .result()
                        .get()
                        .orElseThrow()
                        .otherSide())
                .contains("my-rules");
        assertThat(app.shell.mayClose()).isFalse();
    }

    @Test
    void theDraftsHistoryIsThatOfTheIndexThatWillBeSaved() {
        // The new index doesn't start from the given constituents, so it holds BIG, at its cap of 25%, when BIG
        // doubles.
        RuleBookDraftViewModel draft =
                draft(TestMarkets.banks(folder).constituent("M01", "weight=1").price("2025-05-02", "BIG", 200));
        topSevenCappedAtAQuarter(draft);
        page.compare();
        LevelComparison.Row last = ((CompareViewModel) app.shell.model(PageId.COMPARE))
                .result()
                .get()
                .orElseThrow()
                .levels()
                .orElseThrow()
                .last();
        assertThat(last.otherLevel()).isCloseTo(1250, within(1e-9));
        save(draft);
        WorkspaceSnapshot saved = app.session.snapshot().get().orElseThrow();
        assertThat(saved.history().orElseThrow().level(saved.asOf()).priceReturn())
                .isEqualTo(last.otherLevel());
    }

    @Test
    void asAnEditionItLeavesThePastAloneAndGovernsTheReviewOnShow() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder));
        topSevenCappedAtAQuarter(draft);
        draft.edit("save.use", "EDITION");
        save(draft);

        WorkspaceSnapshot shown = app.session.snapshot().get().orElseThrow();
        assertThat(shown.index().describeRuleBooks()).isEqualTo("abqi-2020, then my-rules from 2025-06-23");
        assertThat(shown.history().orElseThrow().holdings(shown.asOf())).hasSize(30);
        assertThat(shown.review().orElseThrow().holdings()).hasSize(7);
    }

    @Test
    void theWholeHistoryChangesOnlyOnceThatIsAgreedAndLosesWaiversOfScreensThatAreGone() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder).waive("parent", "liquidity"));
        draft.edit("screens[0].#", FormField.REMOVE);
        draft.edit("save.use", "WHOLE_HISTORY");
        save(draft);
        assertThat(folder.resolve("methodologies")).doesNotExist();

        app.dialogs.agrees = true;
        save(draft);
        IndexDefinition index = app.session.snapshot().get().orElseThrow().index();
        assertThat(index.ruleBook().id()).isEqualTo("my-rules");
        assertThat(index.waived()).containsExactly("liquidity");
    }

    @Test
    void aFileInUseIsEditedInPlaceUnlessThatWouldKeepTheWorkspaceFromOpening() {
        save(draft(TestMarkets.banks(folder).waive("parent")));
        app.dialogs.agrees = true;
        page.editFile();
        RuleBookDraftViewModel draft = page.draft().get().orElseThrow();
        draft.edit("screens[0].#", FormField.REMOVE);
        save(draft);
        assertThat(draft.preview().error().get()).contains("Nothing was saved", "MY-RULES waives the screen parent");

        page.discard();
        page.editFile();
        draft = page.draft().get().orElseThrow();
        topSevenCappedAtAQuarter(draft);
        save(draft);
        assertThat(app.session
                        .snapshot()
                        .get()
                        .orElseThrow()
                        .review()
                        .orElseThrow()
                        .holdings())
                .hasSize(7);
    }

    @Test
    void aScheduleThatDropsAReviewWithDecisionsCanBeANewIndexButNotThisOne() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder).decision("2025-06", "S01", "exclude"));
        draft.edit("schedule.reconstitution_months", "7; 12");
        assertThat(draft.blocked().get()).isFalse();

        draft.edit("save.use", "WHOLE_HISTORY");
        assertThat(draft.blocked().get()).isTrue();
        assertThat(draft.preview().error().get()).contains("would no longer have the review 2025-06");
    }

    @Test
    void aMistakeStandsBesideItsFieldMarksItsTabAndBlocksSaving() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder));
        draft.tab().choose("WEIGHTING");
        draft.edit("weighting.caps[0].first", "1,5");
        draft.edit("save.name", "../up");

        assertThat(draft.mistakes().get()).containsOnlyKeys("weighting.caps[0].first");
        assertThat(draft.tab().labels().get().values()).contains("Weighting !", "Saving !", "Screens");
        assertThat(draft.preview().table().shown().get().rows()).isEmpty();
        save(draft);
        assertThat(folder.resolve("methodologies")).doesNotExist();

        draft.edit("save.name", "up");
        draft.edit("weighting.caps[0]", "single");
        draft.edit("weighting.caps[0].limit", "2%");
        assertThat(draft.preview().error().get()).contains("30", "2%"); // thirty names can hold only 60%
    }

    @Test
    void aDraftOutlastsAnotherPageAndAReloadAndALateEffectIsDropped() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder));
        topSevenCappedAtAQuarter(draft);
        app.shell.goTo(PageId.DATA);
        app.session.reload();
        app.shell.goTo(PageId.RULE_BOOK);
        assertThat(page.draft().get()).containsSame(draft);

        app.hold();
        draft.edit("selection.count", "5");
        draft.edit("selection.count", "6");
        assertThat(draft.blocked().get()).isTrue();
        app.held.get(1).run();
        app.held.get(0).run();
        assertThat(draft.preview().sentence().getValue()).contains("6 constituents");

        app.dialogs.agrees = true;
        app.session.close();
        assertThat(page.draft().get()).isEmpty();
    }

    @Test
    void theCompanyPartsStartFromValuesThatCanBeSaved() {
        RuleBookDraftViewModel draft = draft(TestMarkets.banks(folder).days("2025-01-02", "2025-06-06"));
        draft.edit("schedule.reconstitution_screening_date", "true");
        draft.edit("selection", "by_company");
        draft.edit("selection.buffer", "true");
        draft.edit("weighting", "modified_market_cap");
        draft.edit("weighting.caps[0]", "triggered_single");
        draft.edit("weighting.caps.+", "");
        draft.edit("weighting.caps[1]", "triggered_group");
        draft.edit("weighting.caps[1].?", "heaviest");
        draft.edit("maintenance.replaces", "true");
        draft.edit("maintenance.notices", "true");
        draft.edit("screens.+", "");
        draft.edit(
                "screens[%s].test"
                        .formatted(app.session
                                .snapshot()
                                .get()
                                .orElseThrow()
                                .index()
                                .ruleBook()
                                .screens()
                                .size()),
                "full_months");
        draft.edit("save.name", "companies");
        draft.edit("save.why", "By company");
        assertThat(draft.mistakes().get()).isEmpty();
        save(draft);

        assertThat(folder.resolve("methodologies/companies.json"))
                .content()
                .contains(
                        "reconstitution_screening_date",
                        "by_company",
                        "modified_market_cap",
                        "triggered_single",
                        "heaviest",
                        "replaces",
                        "spin_offs",
                        "full_months");
    }
}
