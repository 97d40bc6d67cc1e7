package org.reweigh.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

class SymbolOwnerLookupTest {
    private static final String BEFORE = "2025-05-05";
    private static final String EX = "2025-05-06";

    private TestWorkspace workspace;

    @BeforeEach
    void twoStocks(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder).stock("AAA", 10, 100).stock("BBB", 20, 200);
    }

    @Test
    void aRenamedSecurityKeepsItsHistoryAndItsPlace() {
        workspace.action(EX, "AAA", "rename", "other_symbol=ZZZ").price(EX, "ZZZ", 15);
        Security renamed = workspace.security("ZZZ");

        assertThat(renamed).isSameAs(workspace.security("AAA", BEFORE));
        assertThat(renamed.price(day(BEFORE))).isEqualTo(10);
        assertThat(renamed.name(day(EX))).isEqualTo("AAA Corp");
        assertThat(workspace.history().events()).isEmpty();
        assertThat(level(workspace.history(), EX).priceReturn()).isEqualTo(1100); // 5,500 / 5,000
    }

    @Test
    void twoSecuritiesCanTradeSymbolsInOneMorning() {
        workspace
                .action(EX, "AAA", "rename", "other_symbol=BBB")
                .action(EX, "BBB", "rename", "other_symbol=AAA")
                .price(EX, "AAA", 20)
                .price(EX, "BBB", 10);

        assertThat(indexShares(workspace.history(), EX).get("AAA")).isEqualTo(200);
        assertThat(level(workspace.history(), EX).priceReturn()).isEqualTo(1000);
    }

    @Test
    void theOtherRowsOfARenamesDayUseTheNewSymbols() {
        workspace
                .action(EX, "ZZZ", "split", "ratio=2")
                .action(EX, "BBB", "merger", "other_symbol=ZZZ", "ratio=2")
                .action(EX, "AAA", "rename", "other_symbol=ZZZ")
                .from(EX, "ZZZ", "name=Zed")
                .price(EX, "ZZZ", 5);

        assertThat(workspace.security("ZZZ").shares(day(EX))).isEqualTo(1000); // (100 + 2 x 200) x 2
        assertThat(workspace.security("AAA", BEFORE).name(day(EX))).isEqualTo("Zed");
    }

    @Test
    void aSecurityCanTakeBackItsOldSymbol() {
        workspace
                .action(EX, "AAA", "rename", "other_symbol=ZZZ")
                .price(EX, "ZZZ", 11)
                .action("2025-05-08", "ZZZ", "rename", "other_symbol=AAA")
                .price("2025-05-08", "AAA", 12);

        assertThat(workspace.open().market().securities()).hasSize(2);
        assertThat(Stream.of(BEFORE, EX, "2025-05-08")
                        .map(date -> workspace.security("AAA").price(day(date))))
                .containsExactly(10.0, 11.0, 12.0);
    }

    @Test
    void aFreedSymbolThatTradesAgainIsANewSecurityWithOnlyItsOwnRows() {
        workspace.action(EX, "AAA", "delete").price("2025-05-08", "AAA", 7).from("2025-05-08", "AAA", "name=Newcomer");
        Security newcomer = workspace.security("AAA");

        assertThat(newcomer).isNotSameAs(workspace.security("AAA", BEFORE));
        assertThat(newcomer.price(day("2025-05-07"))).isNaN();
        assertThat(newcomer.shares(day("2025-05-08"))).isNaN();
        assertThat(newcomer.text("exchange", day("2025-05-08"))).isEmpty();
    }

    @Test
    void aNewSecurityIsNotTheIssuerOfTheOneThatFreedItsSymbol() {
        workspace
                .action(EX, "AAA", "rename", "other_symbol=ZZZ")
                .price(EX, "ZZZ", 10)
                .stock("AAA", 7, 50, "as_of=2025-05-08");

        assertThat(workspace.security("AAA").issuer(day("2025-05-08")))
                .isNotEqualTo(workspace.security("ZZZ").issuer(day("2025-05-08")));
        assertThat(indexShares(workspace.history(), "2025-05-09")).containsOnlyKeys("AAA", "BBB", "ZZZ");
    }

    @Test
    void pricesUnderAFreedSymbolNeedANewUniverseRow() {
        workspace.action(EX, "AAA", "delete").price("2025-05-08", "AAA", 7);

        assertThat(indexShares(workspace.history(), "2025-05-09")).containsOnlyKeys("BBB");
        assertThat(workspace.open().dataWarnings()).extracting(Problem::check).contains("unknown_symbol");
    }

    @Test
    void universeRowsThatRunOnAfterADeletionMakeNoNewSecurity() {
        workspace.action(EX, "AAA", "delete").from("2025-05-08", "AAA", "name=AAA Corp");

        assertThat(workspace.open().market().securities()).hasSize(2);
    }

    @Test
    void anActionLeftUnderTheOldSymbolIsNotDroppedInSilence() {
        workspace
                .action(EX, "AAA", "rename", "other_symbol=ZZZ")
                .action(EX, "AAA", "split", "ratio=2")
                .price(EX, "ZZZ", 5);

        assertThat(workspace.open().dataWarnings())
                .extracting(Problem::toString)
                .contains(
                        "actions.csv, line 3: AAA's split of 2025-05-06 is not used, because it is renamed to ZZZ on 2025-05-06. From that day on, use ZZZ.");
    }

    @Test
    void afterADeletionOnlyAMergerForSharesIsWorthAWarning() {
        workspace.action(EX, "AAA", "delete").action("2025-05-07", "AAA", "dividend", "amount=1");
        assertThat(workspace.open().dataWarnings()).extracting(Problem::check).doesNotContain("unknown_symbol");

        workspace.action("2025-05-08", "AAA", "merger", "other_symbol=BBB", "ratio=1");
        assertThat(workspace.open().dataWarnings())
                .anyMatch(warning -> warning.message().contains("Give the merger that date"));
    }

    @Test
    void aRenameToASymbolInUseIsRefused() {
        workspace.action(EX, "AAA", "rename", "other_symbol=BBB");

        assertThatThrownBy(workspace::open)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("AAA", "BBB", EX);
    }

    @Test
    void aRowHoldsFromTheNextOpenAndLeavesOtherColumnsAlone() {
        Security stock = workspace.from("2025-05-03", "AAA", "exchange=NYSE").security("AAA");

        assertThat(stock.text("exchange", day("2025-05-02"))).isEqualTo("NASDAQ");
        assertThat(stock.text("exchange", day(BEFORE))).isEqualTo("NYSE");
        assertThat(stock.shares(day(BEFORE))).isEqualTo(100);
    }

    @Test
    void anEmptyCellMakesAValueUnknown() {
        assertThat(workspace.from(EX, "AAA", "cash=").security("AAA").number("cash", day(EX)))
                .isNaN();
    }

    @Test
    void twoValuesForOneDateAreRefused() {
        workspace.from(EX, "AAA", "exchange=NYSE").from(EX, "AAA", "exchange=CBOE");

        assertThatThrownBy(workspace::open)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("NYSE", "CBOE");
    }
}
