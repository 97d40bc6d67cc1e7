package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

/** AAA is worth $1,000 and BBB $3,000. */
class BaseBasketBuilderTest {
    private static final String BASE = "2025-05-01";

    private TestWorkspace workspace;

    @BeforeEach
    void twoStocks(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder).stock("AAA", 10, 100).stock("BBB", 20, 150);
    }

    @Test
    void indexSharesAreTakenAsGiven() {
        workspace.constituent("AAA", "index_shares=7").constituent("BBB", "index_shares=9");

        assertShares(7, 9);
        assertThat(level(workspace.history(), BASE).divisor()).isEqualTo(0.25); // (70 + 180) / 1,000
    }

    @Test
    void weightsAreScaledToOneAndStruckOnTheTotalMarketCap() {
        workspace.constituent("AAA", "weight=60").constituent("BBB", "weight=20");

        assertShares(300, 50); // 75% x 4,000 / 10; 25% x 4,000 / 20
    }

    @Test
    void symbolsAloneAreWeightedByTheRuleBookWithoutItsScreens() {
        workspace.constituents("AAA", "BBB").index("nqcapst-2013", BASE);

        assertShares(200, 100); // 50% x 4,000 / price
    }

    @Test
    void symbolsAloneAreCappedToo() {
        workspace.index("abqi-2020", BASE).stocks("S", 24, 10, 10).constituents("AAA", "BBB");
        IntStream.rangeClosed(1, 24).forEach(i -> workspace.constituent((i < 10 ? "S0" : "S") + i));

        assertShares(51.2, 25.6); // 8% x 6,400 / price
    }

    @Test
    void withoutConstituentsTheRulesChooseOnTheBaseDate() {
        workspace
                .stock("FUND", 10, 100, "security_type=etf")
                .stock("GOING", 10, 100)
                .action("2025-05-02", "GOING", "delete");

        assertThat(indexShares(workspace.history(), BASE)).containsOnlyKeys("AAA", "BBB");
        assertShares(100, 150);
    }

    @Test
    void aGivenConstituentThatFailsADailyScreenLeavesAtTheFirstOpen() {
        workspace.stock("FUND", 10, 100, "security_type=etf").constituents("AAA", "BBB", "FUND");

        assertThat(level(workspace.history(), BASE).constituents()).isEqualTo(3);
        assertThat(indexShares(workspace.history(), "2025-05-02")).containsOnlyKeys("AAA", "BBB");
    }

    @Test
    void aConstituentMustExistAndHaveAPrice() {
        workspace.halt(BASE, "BBB").constituents("AAB", "BBB");

        assertThatThrownBy(workspace::history)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("Did you mean AAA?", "BBB has no price");
    }

    @Test
    void theBaseDateMustBeATradingDay() {
        workspace.index("comp-2012", "2025-05-03");

        assertThatThrownBy(workspace::history)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("Use 2025-05-02 or 2025-05-05");
    }

    private void assertShares(double aaa, double bbb) {
        Map<String, Double> shares = indexShares(workspace.history(), BASE);
        assertThat(shares.get("AAA")).isCloseTo(aaa, EXACT);
        assertThat(shares.get("BBB")).isCloseTo(bbb, EXACT);
    }
}
