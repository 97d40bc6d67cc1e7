package org.reweigh.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.testing.TestWorkspace;

/** BUY has 1,000 shares, TGT 400 and OTH 1,200, all at $10. A merger gives half a share for each, so BUY issues 200. */
class MergersAndRenamesTest {
    private static final String BEFORE = "2025-05-05";
    private static final String EX = "2025-05-06";

    private TestWorkspace workspace;

    @BeforeEach
    void threeStocks(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .stock("BUY", 10, 1000)
                .stock("TGT", 10, 400)
                .stock("OTH", 10, 1200);
    }

    private TestWorkspace merger(String date, String target, String buyer) {
        return workspace.action(date, target, "merger", "other_symbol=" + buyer, "ratio=0.5");
    }

    private TestWorkspace rename(String date, String old, String symbol) {
        return workspace.action(date, old, "rename", "other_symbol=" + symbol).price(date, symbol, 10);
    }

    private Map<String, Double> held() {
        return indexShares(workspace.history(), "2025-05-09");
    }

    private List<String> warnings() {
        return workspace.open().dataWarnings().stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BUY", "NEW"})
    void aBuyerThatIsRenamedThatDayIsNamedByEitherSymbol(String buyer) {
        merger(EX, "TGT", buyer);
        rename(EX, "BUY", "NEW").price("2025-05-07", "NEW", 12);

        assertThat(held()).isEqualTo(Map.of("NEW", 1200.0, "OTH", 1200.0));
        assertThat(level(workspace.history(), "2025-05-07").priceReturn()).isCloseTo(1100, EXACT); // half gains 20%
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TGT", "NEW"})
    void aTargetThatIsRenamedThatDayIsNamedByEitherSymbol(String target) {
        merger(EX, target, "BUY").action(EX, "TGT", "rename", "other_symbol=NEW");

        assertThat(held()).isEqualTo(Map.of("BUY", 1200.0, "OTH", 1200.0));
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BUY", "TGT"})
    void aBuyerCanTakeItsTargetsSymbol(String buyer) {
        merger(EX, "TGT", buyer);
        rename(EX, "BUY", "TGT").action(EX, "TGT", "delete");

        assertThat(held()).isEqualTo(Map.of("TGT", 1200.0, "OTH", 1200.0));
        assertThat(workspace.security("TGT")).isSameAs(workspace.security("BUY", BEFORE));
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aDeletionMakesRoomForARenameAndItsPriceIsTheLeaversOwn() {
        rename(EX, "BUY", "TGT").action(EX, "TGT", "delete", "price=0");

        assertThat(held()).isEqualTo(Map.of("TGT", 1000.0, "OTH", 1200.0));
        assertThat(level(workspace.history(), BEFORE).priceReturn()).isCloseTo(1000 * 22.0 / 26, EXACT);
    }

    @Test
    void aRowWithBothOldSymbolsEndsTheTargetThatMadeRoom() {
        merger(EX, "TGT", "BUY").action(EX, "TGT", "rename", "other_symbol=GONE");
        rename(EX, "BUY", "TGT");

        assertThat(held()).isEqualTo(Map.of("TGT", 1200.0, "OTH", 1200.0));
    }

    @Test
    void afterASwapOfSymbolsARowUsesTheNewOnes() {
        merger(EX, "TGT", "BUY");
        rename(EX, "BUY", "OTH");
        rename(EX, "OTH", "BUY");

        assertThat(held()).isEqualTo(Map.of("BUY", 1400.0, "OTH", 1000.0));
    }

    @Test
    void aScenariosCountOfTheTargetReachesARenamedBuyer() {
        merger(EX, "TGT", "BUY");
        Market market = rename(EX, "BUY", "NEW").open().market();
        MarketEditor editor = new MarketEditor(market);
        editor.setValue(workspace.security("TGT"), day(BEFORE), "shares_outstanding", "600", FileLocation.NOWHERE);

        assertThat(editor.current(workspace.security("NEW")).shares(day(EX))).isEqualTo(1300);
    }

    @Test
    void aSecurityCannotBuyItself() {
        assertThatThrownBy(merger(EX, "TGT", "TGT")::open)
                .hasMessageContainingAll("line 2", "a symbol other than its own");
    }

    @Test
    void aVendorsDeletionOfTheOldSymbolEndsNothing() {
        rename(EX, "BUY", "NEW").action(EX, "BUY", "delete");

        assertThat(held()).containsEntry("NEW", 1000.0);
        assertThat(warnings()).singleElement().asString().contains("BUY's delete of 2025-05-06 is not used");
    }

    @Test
    void aUniverseRowUnderTheOldSymbolIsNotDroppedInSilence() {
        rename(BEFORE, "BUY", "NEW").from(EX, "BUY", "shares_outstanding=1100");

        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("BUY's universe row of 2025-05-06 is not used", "use NEW");
    }

    @Test
    void aBuyerThatWasRenamedEarlierGetsTheSharesWithAWarning() {
        merger(EX, "TGT", "BUY");
        rename(BEFORE, "BUY", "NEW");

        assertThat(held()).containsEntry("NEW", 1200.0);
        assertThat(warnings()).singleElement().asString().contains("line 2", "renamed on 2025-05-05", "write NEW");
    }

    @Test
    void anUnknownBuyerIsAWarning() {
        merger(EX, "TGT", "BYU");

        assertThat(warnings()).singleElement().asString().contains("BYU, which is not in the universe");
    }

    @ParameterizedTest
    @ValueSource(strings = {BEFORE, EX})
    void aBuyerThatIsItselfBoughtByThenIsAWarning(String date) {
        merger(EX, "TGT", "BUY");
        merger(date, "BUY", "OTH");

        assertThat(held()).isEqualTo(Map.of("OTH", 1700.0)); // 1,200 + 0.5 x 1,000
        assertThat(warnings()).singleElement().asString().contains("BUY, which leaves on " + date);
    }

    @Test
    void twoRowsThatNameOneBuyerInTwoWaysCountOnce() {
        merger(EX, "TGT", "BUY");
        merger(EX, "TGT", "NEW");
        rename(EX, "BUY", "NEW");

        assertThat(held()).containsEntry("NEW", 1200.0);
    }

    @Test
    void aSecondRowForATargetThatTradedOnIsAWarning() {
        merger(BEFORE, "TGT", "BUY").stock("TGT", 10, 400, "as_of=" + EX);
        merger("2025-05-08", "TGT", "BUY");

        assertThat(warnings()).singleElement().asString().contains("already bought TGT on 2025-05-05");
    }

    @Test
    void sharesThatTheUniverseHasAlreadyAreAWarning() {
        merger(EX, "TGT", "BUY").from("2025-05-02", "BUY", "shares_outstanding=1205");

        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("BUY issues 200 shares", "risen by about as many on 2025-05-02");
    }

    @Test
    void sharesThatAShareChangeHadBeforeASplitAreAWarning() {
        merger(EX, "TGT", "BUY")
                .action("2025-05-02", "BUY", "share_change", "shares=1100")
                .action(BEFORE, "BUY", "split", "ratio=2")
                .price(BEFORE, "BUY", 5);

        assertThat(warnings()).singleElement().asString().contains("risen by about as many on 2025-05-02");
    }

    @Test
    void aLaterCountThatTakesTheSharesBackIsAWarning() {
        merger(EX, "TGT", "BUY").from("2025-05-08", "BUY", "shares_outstanding=1000");

        assertThat(warnings()).singleElement().asString().contains("its next count, of 2025-05-08, is lower");
    }

    @ParameterizedTest
    @CsvSource({"2025-05-06, 1200", "2025-05-08, 1400"})
    void aCountOfTheMergersDayOrALaterOneThatAgreesSettlesIt(String date, double count) {
        merger(EX, "TGT", "BUY")
                .from("2025-05-02", "BUY", "shares_outstanding=1200")
                .from(date, "BUY", "shares_outstanding=" + count);

        assertThat(held()).containsEntry("BUY", count);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aBaseConstituentUnderALaterSymbolIsToldItsOwn() {
        rename(EX, "BUY", "NEW").constituents("NEW");

        assertThatThrownBy(workspace::history)
                .hasMessageContaining("Did you mean BUY, which is NEW's symbol on 2025-05-01?");
    }
}
