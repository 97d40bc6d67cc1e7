package org.reweigh.core.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/**
 * The June 2025 review has its reference date on 30 May. Prices run from 28 February to 27 May: 61 closes, and 3 days
 * to come.
 */
class OddsSimulationTest {
    private static final String AT_LEAST_200M = "{'type': 'threshold', 'measure': 'market_cap', 'at_least': 200000000}";
    private static final String FIRST = "2025-02-28";
    private static final String AS_OF = "2025-05-27";

    @TempDir
    Path folder;

    private final TestRuleBooks rules = new TestRuleBooks().screen(AT_LEAST_200M);

    /** 30 rises of 1% and 30 falls, ending at $100. BIG never moves. */
    private TestWorkspace coin(double edgeShares) {
        return rules.in(folder)
                .days(FIRST, AS_OF)
                .stock("BIG", 100, 1e7)
                .stock("EDGE", 100, edgeShares)
                .swing("EDGE", 0.01)
                .constituents("BIG");
    }

    private static Odds odds(TestWorkspace workspace, int paths) {
        ReviewWithHistory reviewed = workspace.review("2025-06", AS_OF);
        return OddsSimulation.run(reviewed.history(), reviewed.review(), paths, 1, ProgressListener.NONE);
    }

    private static Odds.Row row(Odds odds, String symbol) {
        return odds.rows().stream()
                .filter(row -> odds.today().symbol(row.security()).equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aStockThatNeedsThreeRisesOfThreeHasOneChanceInEight() {
        Odds odds = odds(coin(1.96e6), 4000);
        Odds.Row edge = row(odds, "EDGE");

        assertThat(edge.probability()).isCloseTo(0.125, within(0.016));
        assertThat(edge.standardError()).isCloseTo(Math.sqrt(0.125 * 0.875 / 4000), within(0.0004));
        assertThat(edge.decidedBy()).isEqualTo("test");
        double size = 196 * Math.exp(0.03);
        assertThat(edge.weight().median()).isCloseTo(size / (1000 + size), within(1e-12));
        assertThat(odds.additions()).isEqualTo(new Odds.Range(0, 0, 1));
        assertThat(odds.turnover().high()).isCloseTo(size / (1000 + size), within(1e-12));
        assertThat(row(odds, "BIG")).returns(1.0, Odds.Row::probability).returns("", Odds.Row::decidedBy);
        assertThat(odds.warnings()).singleElement().asString().contains("61 days of prices, not 250");
    }

    @Test
    void aSteadyRiseCountsForNothing() {
        TestWorkspace workspace = coin(1e6).stock("RISER", 100, 1.99e6);
        for (int day = day(FIRST); day <= day(AS_OF); day++) {
            workspace.price(CALENDAR.date(day).toString(), "RISER", 100 * Math.exp(0.01 * (day - day(AS_OF))));
        }

        assertThat(row(odds(workspace, 100), "RISER").probability()).isZero();
    }

    @Test
    void aNewListingTakesTheMedianMoveOfTheOthers() {
        Odds odds = odds(
                coin(1.96e6).stock("TWIN", 100, 1e6).swing("TWIN", 0.01).stock("NEW", 100, 1.96e6, "as_of=" + AS_OF),
                400);

        assertThat(row(odds, "NEW").probability())
                .isPositive()
                .isEqualTo(row(odds, "EDGE").probability());
    }

    @Test
    void nothingDatedAfterTheAsOfCloseIsUsed() {
        double without = row(odds(coin(1.96e6), 200), "EDGE").probability();
        TestWorkspace later = coin(1.96e6)
                .days(FIRST, "2025-06-05")
                .price("2025-05-28", "EDGE", 500)
                .from("2025-05-28", "EDGE", "shares_outstanding=9000000")
                .action("2025-05-29", "EDGE", "split", "ratio=2")
                .action("2025-05-30", "EDGE", "delete");

        assertThat(row(odds(later, 200), "EDGE").probability()).isEqualTo(without);
    }

    @Test
    void aLaterRowCountsOnlyForAScreenThatReadsTheEffectiveDate() {
        rules.with(
                "screens",
                "[{'id': 'deal', 'test': {'type': 'no', 'column': 'pending_deal'}},"
                        + " {'id': 'parent', 'at_effective_date': true, 'test': {'type': 'yes', 'column': 'in_abaq'}}]");
        Odds odds = odds(
                coin(1e6)
                        .stock("SOLD", 10, 1e6)
                        .from("2025-05-29", "SOLD", "pending_deal=yes")
                        .from("2025-06-23", "EDGE", "in_abaq=no"),
                10);

        assertThat(row(odds, "SOLD").probability()).isOne();
        assertThat(row(odds, "EDGE")).returns(0.0, Odds.Row::probability).returns("parent", Odds.Row::decidedBy);
    }

    /** It trades a million of today's shares on every day. A volume that wasn't restated would bring the mean under that. */
    @Test
    void volumesAreRestatedForSplits() {
        rules.screen("{'type': 'threshold', 'measure': {'type': 'share_volume', 'days': 3}, 'at_least': 1000000}");
        TestWorkspace workspace = coin(1e6)
                .stock("SPLIT", 100, 1e6)
                .volume(FIRST, "SPLIT", 5e5)
                .action("2025-05-20", "SPLIT", "split", "ratio=2")
                .price("2025-05-20", "SPLIT", 50)
                .volume("2025-05-20", "SPLIT", 1e6);

        assertThat(row(odds(workspace, 50), "SPLIT").probability()).isOne();
    }

    @Test
    void aClassThatIsBarredStillCountsTowardItsIssuersSize() {
        rules.with(
                "screens",
                "[{'id': 'parent', 'test': {'type': 'yes', 'column': 'in_abaq'}},"
                        + " {'id': 'size', 'test': {'type': 'threshold', 'measure': 'issuer_market_cap', 'at_least': 200000000}}]");
        TestWorkspace workspace = coin(1e6)
                .stock("A", 100, 1.5e6, "issuer=Twins")
                .stock("B", 100, 1e6, "issuer=Twins", "in_abaq=no")
                .stock("C", 100, 1e7, "in_abaq=no");
        Odds odds = odds(workspace, 10);

        assertThat(row(odds, "A").probability()).isOne();
        assertThat(List.of("B", "C"))
                .extracting(symbol -> row(odds, symbol).decidedBy())
                .containsOnly("parent");
    }

    @Test
    void decisionsHoldOnEveryPath() {
        assertThat(row(odds(coin(1e6).decision("2025-06", "EDGE", "include"), 20), "EDGE")
                        .probability())
                .isOne();
        assertThat(row(odds(coin(1e7).decision("2025-06", "EDGE", "exclude"), 20), "EDGE"))
                .returns(0.0, Odds.Row::probability)
                .returns("decision", Odds.Row::decidedBy);
    }

    /** With EDGE out, one name can't meet a cap of 60%. It is out unless it rises twice, which is one path in two. */
    @Test
    void aPathWithNoWeightsStillSelectsAndIsReported() {
        rules.with("weighting", "{'scheme': 'market_cap', 'caps': [{'type': 'single', 'limit': 0.6}]}");
        Odds odds = odds(coin(2e6).constituents("EDGE"), 1000);

        assertThat(row(odds, "BIG").probability()).isOne();
        assertThat(row(odds, "EDGE").probability()).isCloseTo(0.5, within(0.05));
        assertThat(odds.capChance()).isOne();
        assertThat(odds.warnings()).last().asString().contains("of the 1,000 paths the rules give no weights");
    }

    @Test
    void onceTheReferenceDateHasClosedThereIsOnePath() {
        ReviewWithHistory reviewed = coin(3e6).days("2025-05-01", "2025-06-03").review();
        Odds odds = OddsSimulation.run(reviewed.history(), reviewed.review(), 2000, 1, ProgressListener.NONE);

        assertThat(odds.paths()).isOne();
        assertThat(odds.rows()).extracting(Odds.Row::probability).containsExactly(1.0, 1.0);
    }

    @Test
    void fortyDaysOfPricesAreEnoughAndThirtyNineAreNot() {
        assertThat(odds(coin(1e6).days("2025-03-31", AS_OF), 1).pastDays()).isEqualTo(39);
        assertThatThrownBy(() -> odds(coin(1e6).days("2025-04-01", AS_OF), 1))
                .hasMessageContaining("need 40 trading days")
                .hasMessageContaining("has 39");
    }

    @Test
    void threadsAndStepsDoNotChangeTheResult() {
        TestWorkspace workspace = coin(1.99e6);
        ReviewWithHistory reviewed = workspace.review("2025-06", AS_OF);
        OddsSimulation inSteps = new OddsSimulation(reviewed.history(), reviewed.review(), 1);
        inSteps.runUntil(7, false, ProgressListener.NONE);
        inSteps.runUntil(330, false, ProgressListener.NONE);

        assertThat(inSteps.result().rows()).isEqualTo(odds(workspace, 330).rows());
    }

    /** After 3 days, 1 path in 8 is 3% up or down, and the rest are 1% up or down. */
    @Test
    void theFanEndsAtThePercentilesOfTheDecidingMeasure() {
        ReviewWithHistory reviewed = coin(1.96e6).review("2025-06", AS_OF);
        OddsSimulation simulation = new OddsSimulation(reviewed.history(), reviewed.review(), 1);
        simulation.runUntil(100, false, ProgressListener.NONE);
        Odds.Row edge = row(simulation.result(), "EDGE");
        MeasureFan fan = simulation
                .fan(
                        edge.security(),
                        DecidingMeasure.of(simulation.result(), WatchList.of(reviewed.review()), edge),
                        ProgressListener.NONE)
                .orElseThrow();
        MeasureFan.Point end = fan.points().get(fan.points().size() - 1);

        assertThat(fan.line()).isEqualTo(200e6);
        assertThat(end.date()).hasToString("2025-05-30");
        assertThat(new double[] {end.low(), end.lower(), end.upper(), end.high()})
                .containsExactly(
                        DoubleStream.of(-0.03, -0.01, 0.01, 0.03)
                                .map(move -> 196e6 * Math.exp(move))
                                .toArray(),
                        within(1.0));
    }

    /** STILL passes throughout, FAR jumps in on the reference date, and BIG stays: one of three was given 0 and happened. */
    @Test
    void theTrackRecordScoresEachEarlierDayAgainstWhatHappened() {
        TestWorkspace workspace = rules.in(folder)
                .days(FIRST, "2025-06-24")
                .index(TestRuleBooks.NAME, "2025-05-09")
                .stock("BIG", 100, 1e7)
                .stock("STILL", 100, 3e6)
                .stock("FAR", 100, 1e6)
                .price("2025-05-30", "FAR", 250)
                .constituents("BIG");
        TrackRecord past = TrackRecord.of(workspace.history(), 10, 1, false, ProgressListener.NONE);

        assertThat(past.leftOut()).isOne(); // 20 days ahead is before the base date
        assertThat(past.rows())
                .extracting(
                        TrackRecord.Row::daysAhead,
                        TrackRecord.Row::hits,
                        TrackRecord.Row::missed,
                        TrackRecord.Row::falseCalls,
                        TrackRecord.Row::brier)
                .containsExactly(tuple(10, 1, 1, 0, 1.0 / 3), tuple(5, 1, 1, 0, 1.0 / 3));
        assertThat(past.rows().get(0).wrong()).isEqualTo("FAR");
        assertThat(past.bands())
                .containsExactly(new TrackRecord.Band(0, 0.05, 4, 0, 0.5), new TrackRecord.Band(0.95, 1, 2, 1, 1));
    }

    @Test
    void aDecisionOnALaterListingStopsNeitherTheOddsNorTheTrackRecord() {
        TestWorkspace excluded = coin(1e6)
                .days(FIRST, "2025-06-03")
                .stock("IPO", 100, 1e7, "as_of=2025-05-28")
                .decision("2025-06", "IPO", "exclude");
        assertThat(row(odds(excluded, 10), "IPO").probability()).isZero();

        TestWorkspace included = coin(1e6)
                .days(FIRST, "2025-06-03")
                .stock("IPO", 100, 1e7, "as_of=2025-05-19")
                .decision("2025-06", "IPO", "include");
        TrackRecord past = TrackRecord.of(included.history(), 10, 1, false, ProgressListener.NONE);
        assertThat(past.rows()).extracting(TrackRecord.Row::daysAhead).containsExactly(5);
        assertThat(past.refusals()).hasSize(2).allMatch(why -> why.contains("IPO can't be included"));
    }

    /** Its last three days traded half of what the screen asks, and every other day twice as much, so one such day in three is enough. */
    @Test
    void aNameThatOnlyTodayKeepsOutIsInDoubtAndNeverWrittenAsCertain() {
        rules.screen("{'type': 'threshold', 'measure': {'type': 'share_volume', 'days': 3}, 'at_least': 500000}");
        Odds odds = odds(coin(1e6).volume("2025-05-22", "EDGE", 250_000).constituents("EDGE"), 20);
        Odds.Row edge = row(odds, "EDGE");

        assertThat(edge.inDoubt()).isTrue();
        assertThat(OddsSentences.ofSecurity(odds, WatchList.of(odds.today()), edge))
                .startsWith(">99% to stay, though")
                .contains("lately dried up");
    }
}
