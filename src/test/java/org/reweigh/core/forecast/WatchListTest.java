package org.reweigh.core.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.testing.OneScreenWorkspace;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.WatchListChecker;

class WatchListTest {
    @TempDir
    Path folder;

    @Test
    void holdsThoseWhomAMoveOfAFifthTakesAcrossAThreshold() {
        // The floor is $200M. EDGE may fall a fifth and still be at it; FAR would have to rise by a quarter.
        TestWorkspace workspace = banks("abqi-2012")
                .stock("IN", 24, 1e7)
                .stock("EDGE", 25, 1e7)
                .stock("OUT", 17, 1e7)
                .stock("FAR", 16, 1e7)
                .stock("ON", 20, 1e7);
        assertThat(lines(workspace))
                .containsExactly(
                        "ON in market_cap 200M 0.00% $20.0000",
                        "OUT out market_cap 200M -15.00% $20.0000", "IN in market_cap 200M +20.00% $20.0000");
    }

    @Test
    void leavesOutWhoeverWouldStayWhereTheyAre() {
        TestWorkspace workspace = banks("abqi-2012")
                .stock("BROKE", 19, 1e7, "bankrupt=true")
                .stock("THIN", 19, 1e7)
                .volume("2025-05-01", "THIN", 26_000) // $494K a day: two measures would have to move
                .stock("LET", 19, 1e7)
                .decision("2025-06", "LET", "include")
                .stock("KEPT", 21, 1e7)
                .decision("2025-06", "KEPT", "exclude");
        assertThat(lines(workspace)).isEmpty();
    }

    @Test
    void aWaivedScreenDrawsNoLine() {
        assertThat(lines(banks("abqi-2012").stock("IN", 21, 1e7).waive("market_cap")))
                .isEmpty();
    }

    @Test
    void onlySizeHasAFlipPrice() {
        assertThat(lines(banks("abqi-2012").stock("THIN", 50, 1e7).volume("2025-05-01", "THIN", 9_000)))
                .containsExactly("THIN out liquidity 500K -10.00% –");
    }

    @Test
    void anIssuersClassesShareALineAndEachHasItsOwnFlipPrice() {
        // $150M + $40M: either class must add $10M, which is $1 on 10M shares or $2.50 on 4M.
        TestWorkspace workspace = own(
                        "{'type': 'threshold', 'measure': 'issuer_market_cap', 'at_least': 200000000}",
                        "{'type': 'all'}")
                .stock("BIG", 100, 1e8)
                .stock("A", 15, 1e7, "issuer=X")
                .stock("B", 10, 4e6, "issuer=X");
        assertThat(lines(workspace))
                .containsExactly("A out size 200M -5.00% $16.0000", "B out size 200M -5.00% $12.5000");
    }

    @Test
    void aVacancyIsWonByPassingBothTheSmallestIncumbentAndItsHolder() {
        // One place is free. WINS has $550M; LOSES, and UNDER who is below the smallest incumbent's $480M, must pass
        // that.
        // TINY could reach $480M but not $550M, and an incumbent's size is never in question.
        TestWorkspace workspace = banks("krx-2023")
                .places(3)
                .stock("SMALL", 48, 1e7)
                .constituents("BIG", "SMALL")
                .stock("WINS", 55, 1e7)
                .stock("LOSES", 50, 1e7)
                .stock("UNDER", 47, 1e7)
                .stock("TINY", 42, 1e7)
                .days("2025-01-02", "2025-06-06");
        assertThat(lines(workspace))
                .containsExactly(
                        "LOSES out selection 550M -9.09% $55.0000",
                        "WINS in selection 500M +10.00% $50.0000", "UNDER out selection 550M -14.55% $55.0000");
    }

    @Test
    void theLastOfTheLargestFallsOutOnlyBelowTheFirstOutsider() {
        TestWorkspace workspace = own(
                        "{'type': 'among_largest', 'measure': 'market_cap', 'count': 2}", "{'type': 'all'}")
                .stock("BIG", 100, 1e8)
                .stock("SECOND", 11, 1e7)
                .stock("THIRD", 10, 1e7);
        assertThat(lines(workspace))
                .containsExactly("THIRD out size 110M -9.09% $11.0000", "SECOND in size 100M +10.00% $10.0000");
    }

    /** Whole reviews of a changed market are the judge, with none of the watch list's short cuts. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ", 'incumbents_stay': true",
                ", 'buffer': {'enter_within': 4, 'stay_within': 9}",
                ", 'group_limit': {'column': 'industry', 'share_of_names': 0.4}"
            })
    void holdsExactlyThoseWhomAWholeReviewWouldTreatOtherwise(String more) {
        Random random = new Random(more.length());
        TestWorkspace workspace = own(
                "{'type': 'among_largest', 'measure': 'market_cap', 'count': 11}",
                "{'type': 'ranked', 'count': 6, 'by': 'market_cap', 'first': 'highest'" + more + "}");
        for (int i = 0; i < 16; i++) {
            workspace.stock("S" + i, 50 + 70 * random.nextDouble(), 1e7, "industry=G" + random.nextInt(4));
            if (i % 4 == 0) {
                workspace.constituent("S" + i);
            }
        }
        Review review = workspace.review().review();
        WatchList list = WatchList.of(review);
        List<Security> changing = review.screening().universe().stream()
                .filter(security -> DoubleStream.of(0.8, 1.2)
                        .anyMatch(factor -> WatchListChecker.changes(
                                workspace.open(), review, security, factor * security.price(list.day()))))
                .toList();
        assertThat(list.rows())
                .extracting(WatchList.Row::security)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(changing);
        WatchListChecker.checkPrices(workspace.open(), review);
    }

    private TestWorkspace banks(String ruleBook) {
        return TestWorkspace.in(folder).index(ruleBook, "2025-05-01").uncapped().stock("BIG", 100, 1e8);
    }

    private TestWorkspace own(String test, String selection) {
        return OneScreenWorkspace.in(folder, test, selection);
    }

    private static List<String> lines(TestWorkspace workspace) {
        Review review = workspace.review().review();
        return WatchList.of(review).rows().stream()
                .map(row -> String.join(
                        " ",
                        review.symbol(row.security()),
                        row.selected() ? "in" : "out",
                        row.screen(),
                        NumberFormats.compact(row.threshold(), 9),
                        NumberFormats.signedPercent(row.margin(), 2),
                        ForecastSentences.flipPrice(row.flipPrice())))
                .toList();
    }
}
