package org.reweigh.app.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.ResultsBySymbol.row;
import static org.reweigh.testing.TestWorkspace.day;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

class ScenarioTest {
    private static final LocalDate REFERENCE = LocalDate.parse("2025-05-30");
    private static final LocalDate EFFECTIVE = LocalDate.parse("2025-06-23");

    @TempDir
    Path folder;

    /** Twenty-four banks of $1 billion, and SMALL at $190 million. Nothing is capped. */
    private TestWorkspace banks() {
        return TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-30")
                .stocks("B", 24, 10, 100e6)
                .stock("SMALL", 19, 10e6);
    }

    private static Workbench under(TestWorkspace workspace, ScenarioChange... changes) {
        workspace.history();
        return workspace.open().withScenario(new Scenario("test", "IDX", "", "", List.of(changes)));
    }

    private static ReviewWithHistory june(Workbench workbench) {
        return workbench.review(workbench.index(null), "2025-06", null, ProgressListener.NONE);
    }

    private static IndexHistory history(Workbench workbench) {
        return workbench.history(workbench.index(null), null, ProgressListener.NONE);
    }

    @Test
    void aCloseTakesLaterClosesWithItAndLeavesTheRealReviewAlone() {
        TestWorkspace banks = banks().price("2025-06-10", "SMALL", 38);
        ReviewWithHistory supposed = june(under(banks, new ScenarioChange.ClosePrice("SMALL", REFERENCE, 20)));

        assertThat(row(supposed, "SMALL").targetWeight()).isCloseTo(0.2 / 24.2, EXACT);
        assertThat(row(supposed, "SMALL").price()).isCloseTo(40, EXACT);
        assertThat(basket(june(banks.open()))).doesNotContain("SMALL");
    }

    @Test
    void aCloseOnADayWithoutATradeHoldsUntilTheNext() {
        TestWorkspace banks = banks().halt("2025-05-28", "SMALL").price("2025-06-05", "SMALL", 9.5);
        Security small = under(banks, new ScenarioChange.ClosePrice("SMALL", REFERENCE, 20))
                .market()
                .find("SMALL", day("2025-05-30"))
                .orElseThrow();

        assertThat(Stream.of("2025-05-29", "2025-05-30", "2025-06-04", "2025-06-05")
                        .map(date -> small.price(day(date))))
                .usingElementComparator((a, b) -> Tolerance.equal(a, b) ? 0 : 1)
                .containsExactly(19.0, 20.0, 20.0, 10.0);
    }

    @Test
    void aLaterCloseHoldsAsStatedWhateverTheOrderOfChanges() {
        Workbench supposed = under(
                banks(),
                new ScenarioChange.ClosePrice("SMALL", REFERENCE, 20),
                new ScenarioChange.MarketMove(LocalDate.parse("2025-05-15"), -0.1));

        assertThat(row(june(supposed), "SMALL").targetWeight()).isCloseTo(0.2 / (24 * 0.9 + 0.2), EXACT);
        assertThat(level(history(supposed), "2025-05-14").priceReturn()).isCloseTo(1000, EXACT);
        assertThat(level(history(supposed), "2025-05-15").priceReturn()).isCloseTo(900, EXACT);
    }

    @Test
    void aShareCountScalesLaterCountsAndWhatABuyerPays() {
        TestWorkspace market = TestWorkspace.in(folder)
                .stock("BUY", 10, 1000)
                .stock("SOLD", 10, 100)
                .action("2025-05-06", "SOLD", "share_change", "shares=110")
                .from("2025-05-07", "SOLD", "shares_outstanding=120")
                .action("2025-05-08", "SOLD", "merger", "other_symbol=BUY", "ratio=0.5");
        IndexHistory supposed = history(under(
                market,
                new ScenarioChange.UniverseValue("SOLD", LocalDate.parse("2025-05-05"), "shares_outstanding", "200")));

        assertThat(Stream.of("2025-05-02", "2025-05-05", "2025-05-06", "2025-05-07")
                        .map(date -> indexShares(supposed, date).get("SOLD")))
                .usingElementComparator((a, b) -> Tolerance.equal(a, b) ? 0 : 1)
                .containsExactly(100.0, 200.0, 220.0, 240.0);
        assertThat(indexShares(supposed, "2025-05-08").get("BUY")).isCloseTo(1120, EXACT);
    }

    @Test
    void aUniverseValueOutlastsLaterRowsAndActsBetweenReviews() {
        TestWorkspace banks = banks().from("2025-05-20", "B01", "bankrupt=");
        Workbench supposed = under(
                banks, new ScenarioChange.UniverseValue("B01", LocalDate.parse("2025-05-12"), "bankrupt", "true"));

        assertThat(indexShares(history(supposed), "2025-05-09")).containsKey("B01");
        assertThat(indexShares(history(supposed), "2025-05-12")).doesNotContainKey("B01");
        assertThat(basket(june(supposed))).doesNotContain("B01");
    }

    @Test
    void aRulingReplacesTheCommitteesDecision() {
        TestWorkspace banks = banks().decision("2025-06", "B01", "exclude").decision("2025-06", "B02", "exclude");
        Workbench supposed = under(
                banks,
                new ScenarioChange.DecisionOverride("B01", "2025-06", ScenarioChange.DecisionOverride.Kind.CLEAR),
                new ScenarioChange.DecisionOverride("SMALL", "2025-06", ScenarioChange.DecisionOverride.Kind.INCLUDE));

        assertThat(basket(june(supposed))).contains("B01", "SMALL").doesNotContain("B02");
        assertThat(indexShares(history(supposed), "2025-06-23")).containsKeys("B01", "SMALL");
    }

    @Test
    void aThresholdCountsFromItsReviewAndLeavesThePastAlone() {
        Workbench supposed =
                under(banks(), new ScenarioChange.RuleSetting("screens.market_cap.test.at_least", EFFECTIVE, 190e6));

        assertThat(basket(june(supposed))).contains("SMALL");
        assertThat(indexShares(history(supposed), "2025-06-20")).doesNotContainKey("SMALL");
    }

    @Test
    void aChangeThatCantApplySaysWhy() {
        TestWorkspace banks = banks();
        Map.of(
                        new ScenarioChange.ClosePrice("SMAL", REFERENCE, 20), "Did you mean SMALL?",
                        new ScenarioChange.ClosePrice("SMALL", LocalDate.parse("2025-05-31"), 20),
                                "The market is closed on 2025-05-31",
                        new ScenarioChange.MarketMove(LocalDate.parse("2025-07-01"), 0.1),
                                "The prices end on 2025-06-30",
                        new ScenarioChange.UniverseValue("SMALL", REFERENCE, "free_flaot", "1"),
                                "Did you mean free_float?",
                        new ScenarioChange.DecisionOverride(
                                        "SMALL", "2025-07", ScenarioChange.DecisionOverride.Kind.INCLUDE),
                                "has no review 2025-07",
                        new ScenarioChange.RuleSetting("weighting.caps[0].frist", EFFECTIVE, 0.1),
                                "Did you mean weighting.caps[0].first?",
                        new ScenarioChange.RuleSetting("weighting.caps[0].first", EFFECTIVE, 8),
                                "weighting.caps[0].first is wrong")
                .forEach((change, message) -> assertThatThrownBy(() -> under(banks, change))
                        .isInstanceOf(ProblemException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void everyKindOfChangeComesBackFromItsFile() {
        Scenario scenario = new Scenario(
                "Rates up 1%",
                "IDX",
                "2025-06",
                "A \"note\"",
                List.of(
                        new ScenarioChange.ClosePrice("SMALL", REFERENCE, 0.1 + 0.2),
                        new ScenarioChange.MarketMove(REFERENCE, -0.1),
                        new ScenarioChange.UniverseValue("B01", REFERENCE, "shares_outstanding", "1500000"),
                        new ScenarioChange.UniverseValue("B01", REFERENCE, "bankrupt", ""),
                        new ScenarioChange.UniverseValue("B01", REFERENCE, "listed_on", "2025-01-02"),
                        new ScenarioChange.UniverseValue("B01", REFERENCE, "industry", ""),
                        new ScenarioChange.DecisionOverride(
                                "B02", "2025-06", ScenarioChange.DecisionOverride.Kind.EXCLUDE),
                        new ScenarioChange.RuleSetting("weighting.caps[0].first", EFFECTIVE, 0.1)));
        SavedScenarios store = banks().open().scenarios();
        store.save(scenario);

        assertThat(store.read("rates UP 1%"))
                .usingRecursiveComparison()
                .ignoringFields("locations")
                .isEqualTo(scenario);
        assertThat(folder.resolve("audit.jsonl")).content().contains("Saved the scenario Rates up 1%");
        assertThatThrownBy(() -> store.save(scenario.named("../up", ""))).isInstanceOf(InvalidRequestException.class);
    }

    @Test
    void aMistakeInTheFileHasItsLine() throws IOException {
        Path workspace = banks().write();
        Files.writeString(Files.createDirectory(workspace.resolve("scenarios")).resolve("bad.json"), """
                {"format": 1, "index": "IDX", "changes": [
                  {"type": "close", "symbol": "SMALL", "date": "2025-05-30", "close": 20},
                  {"type": "close", "symbol": "SMAL", "date": "2025-05-30", "close": 20}]}""");
        CommandRun run = CommandRun.of("review", workspace, "--scenario", "bad");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("scenarios/bad.json", "3", "Did you mean SMALL?");
        assertThat(CommandRun.of("review", workspace, "--scenario", "bda").status())
                .isEqualTo(2);
    }

    @Test
    void everyOutputOfAScenarioIsMarked() {
        TestWorkspace banks = banks();
        banks.open()
                .scenarios()
                .save(new Scenario(
                        "up", "IDX", "2025-06", "", List.of(new ScenarioChange.ClosePrice("SMALL", REFERENCE, 20))));
        for (String command : List.of("review", "history")) {
            Path out = folder.resolve(command);
            CommandRun run = CommandRun.of(command, folder, "--scenario", "up", "--out", out);

            assertThat(run.out()).contains("SCENARIO \"up\"", "SMALL closes at $20.00 on 2025-05-30");
            assertThat(out.resolve("summary.csv")).content().contains("scenario,up");
        }
        assertThat(CommandRun.of("review", folder, "--scenario", "up").out())
                .contains("June 2025", "Against the real review: SMALL in.");
    }

    @Test
    void aThresholdOutlastsALaterEditionUntilTheScenarioChangesItAgain() {
        TestWorkspace banks = banks().index("abqi-2012", "2025-05-01")
                .setting("editions", "[{\"from\": \"2025-06-02\", \"methodology\": \"abqi-2020\"}]");
        String size = "screens.market_cap.test.at_least";
        ScenarioChange lower = new ScenarioChange.RuleSetting(size, LocalDate.parse("2025-05-15"), 190e6);
        ReviewWithHistory june = june(under(banks, lower));

        assertThat(june.review().ruleBook().id()).isEqualTo("abqi-2020");
        assertThat(basket(june)).contains("SMALL");
        assertThat(basket(june(under(banks, new ScenarioChange.RuleSetting(size, REFERENCE, 191e6), lower))))
                .doesNotContain("SMALL");
    }

    @Test
    void aCloseThatADeletionPriceWouldHideIsRefused() {
        TestWorkspace banks = banks().action("2025-06-02", "B01", "delete", "price=4");

        assertThatThrownBy(() -> under(banks, new ScenarioChange.ClosePrice("B01", REFERENCE, 20)))
                .hasMessageContaining("B01's deletion price replaces its close on 2025-05-30");
    }

    @Test
    void itsFilesStayMarkedBesideAnotherCommandsSummaryUntilTheyAreReplaced() {
        banks().open()
                .scenarios()
                .save(new Scenario("up", "IDX", "", "", List.of(new ScenarioChange.ClosePrice("B01", REFERENCE, 11))));
        Path out = folder.resolve("out");
        CommandRun.of("history", folder, "--scenario", "up", "--out", out);
        CommandRun compared = CommandRun.of("compare", folder, "--with", out, "--out", out);

        assertThat(out.resolve("summary.csv")).content().contains("scenario,none", "files,comparison.csv\n");
        assertThat(out.resolve("SCENARIO-history.txt")).content().contains("SCENARIO \"up\"", "levels.csv");
        assertThat(compared.out()).contains("levels.csv is of the SCENARIO \"up\"");

        CommandRun.of("history", folder, "--out", out);
        assertThat(out.resolve("SCENARIO-history.txt")).doesNotExist();
    }
}
