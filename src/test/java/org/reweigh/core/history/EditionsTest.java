package org.reweigh.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.testing.HeadlessShell;

/** AAA has 10M shares at $60 and BBB 20M at $20: $1B together. */
class EditionsTest {
    @TempDir
    Path folder;

    private TestWorkspace pair(String first, String from, String later) {
        return TestWorkspace.in(folder)
                .index(first, "2025-05-01")
                .setting("editions", "[{\"from\": \"" + from + "\", \"methodology\": \"" + later + "\"}]")
                .stock("AAA", 60, 10e6)
                .stock("BBB", 20, 20e6)
                .constituent("AAA", "index_shares=10000000")
                .constituent("BBB", "index_shares=20000000");
    }

    @Test
    void anEditionsScreensRemoveAtItsFirstOpenThoughNoRowChangesThen() {
        IndexHistory history = pair("abqi-2012", "2025-05-04", "abqi-2020")
                .from("2025-05-02", "BBB", "in_abaq=")
                .history();

        assertThat(ResultsBySymbol.indexShares(history, "2025-05-02")).containsOnlyKeys("AAA", "BBB");
        assertThat(ResultsBySymbol.indexShares(history, "2025-05-05")).containsOnlyKeys("AAA");
        assertThat(ResultsBySymbol.level(history, "2025-05-05").divisor()).isCloseTo(600_000, EXACT);
    }

    @Test
    void anEditionsSharePolicyCatchesUpAtItsFirstOpen() {
        IndexHistory history = pair("abqi-2020", "2025-05-07", "abqi-2012")
                .from("2025-05-05", "AAA", "shares_outstanding=11000000") // exactly 10%: enough only for 2012
                .history();

        assertThat(ResultsBySymbol.indexShares(history, "2025-05-06")).containsEntry("AAA", 10e6);
        assertThat(ResultsBySymbol.indexShares(history, "2025-05-07").get("AAA"))
                .isCloseTo(11e6, EXACT);
    }

    @Test
    void aPriceWeightedEditionHoldsOneShareOfEachAndKeepsTheLevel() {
        IndexHistory history = pair("comp-2012", "2025-05-06", "price-weighted")
                .price("2025-05-07", "AAA", 68)
                .history();

        assertThat(ResultsBySymbol.indexShares(history, "2025-05-06").values()).containsExactly(1.0, 1.0);
        assertThat(ResultsBySymbol.level(history, "2025-05-06").divisor()).isCloseTo(0.08, EXACT);
        assertThat(ResultsBySymbol.level(history, "2025-05-07").priceReturn()).isCloseTo(1100, EXACT);
    }

    @Test
    void anEditionThatAddsDailyTakesOverFromAPriceWeightedOneAtSharesOutstanding() {
        IndexHistory history = pair("price-weighted", "2025-05-06", "comp-2012")
                .price("2025-05-07", "AAA", 66)
                .history();

        assertThat(ResultsBySymbol.level(history, "2025-05-07").priceReturn()).isCloseTo(1060, EXACT);
    }

    @Test
    void eachEditionSchedulesTheReviewsThatTakeEffectInItsTime() {
        TestWorkspace workspace = pair("krx-2023", "2025-06-23", "nqcapst-2013");

        assertThat(new ReviewCalendar(workspace.definition(), TestWorkspace.CALENDAR).inYear(2025))
                .extracting(ReviewDates::name)
                .containsExactly("2025-03", "2025-07", "2025-10"); // June's would have taken effect on the 23rd
        assertThat(CommandRun.of("review", workspace.write(), "--review", "2025-06")
                        .err())
                .contains("in March, June, September and December before 2025-06-23")
                .contains("in January, April, July and October from 2025-06-23");
    }

    @Test
    void aReviewFollowsTheEditionOfItsEffectiveDateAndItsOutputsSaySo() {
        TestWorkspace workspace = pair("abqi-2012", "2025-06-23", "comp-2012")
                .setting("editions", "[{\"from\": \"2025-06-23\", \"methodology\": \"abqi-2020\"}]")
                .waive("bank")
                .stocks("S", 30, 50, 20e6)
                .from("2025-05-02", "BBB", "in_abaq=");

        assertThat(ResultsBySymbol.outcomes(workspace.review())).containsEntry("BBB", "parent");
        assertThat(CommandRun.of("review", workspace.write()).out())
                .contains("rule book abqi-2020")
                .doesNotContain("Waived");
        assertThat(CommandRun.of("history", folder).out()).contains("rule book abqi-2012\n", "passes: bank");
        assertThat(CommandRun.of("calendar", folder).out()).contains("abqi-2012, then abqi-2020 from 2025-06-23");
    }

    @Test
    void aColumnThatOnlyAFutureEditionNeedsStopsNothingBeforeItAndIsWarnedOf() {
        TestWorkspace workspace =
                pair("comp-2012", "2025-05-20", "price-weighted").without("member");

        assertThat(workspace.history().levels()).hasSize(7);
        assertThat(workspace.open().validate(ProgressListener.NONE))
                .singleElement()
                .matches(problem -> !problem.isError() && problem.message().startsWith("From 2025-05-20"));
        assertThat(HeadlessShell.on(workspace)
                        .session
                        .snapshot()
                        .get()
                        .orElseThrow()
                        .problems())
                .hasSize(1);
        assertThatThrownBy(workspace.days("2025-05-01", "2025-05-20")::history).hasMessageContaining("column member");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            editions | [{"from": "2025-05-06", "methodology": "abqi-2021"}] | editions[0].methodology
            editions | [{"form": "2025-05-06", "methodology": "abqi-2020"}] | Did you mean from?
            editions | [{"from": "2025-05-06", "methodology": "abqi-2020"}, {"from": "2025-05-06", "methodology": "krx-2023"}] | Another edition starts
            editions | [{"from": "2125-05-06", "methodology": "abqi-2020"}] | from 1971 to 2099
            special_reviews | [{"reference_date": "2025-05-06", "effective_date": "2025-05-06"}] | a date after the reference_date
            special_reviews | [{"reference_date": "2025-05-06", "effective_date": "2025-05-26"}] | Use 2025-05-23 or 2025-05-27
            special_reviews | [{"reference_date": "2025-05-06", "effective_date": "2025-06-23"}] | Only one basket can replace the index
            """)
    void aBadSettingIsRefusedWithItsPlace(String key, String json, String message) {
        CommandRun run = CommandRun.of(
                "history",
                pair("abqi-2012", "2025-05-06", "abqi-2020").setting(key, json).write());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("workspace.json", message);
    }
}
