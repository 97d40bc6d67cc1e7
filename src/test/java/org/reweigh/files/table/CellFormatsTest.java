package org.reweigh.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.testing.TextWorkspace;

class CellFormatsTest {
    private TextWorkspace folder;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = TextWorkspace.in(path);
    }

    private TextWorkspace priced(String rows) {
        return folder.put("prices.csv", "date;symbol;close;volume\n" + rows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1234.5",
                "1234,5",
                "1,234.5",
                "1.234,5",
                "1 234,5",
                "1\u00A0234.5",
                "1'234.5",
                "$1,234.50",
                "1.2345E+03",
                "1,2345e3",
                "1234.5 USD"
            })
    void aNumberReadsTheSameInEveryNotation(String close) {
        assertThat(priced("2025-05-30;AAA;" + close + ";7\n").trades("AAA")).containsExactly("2025-05-30 1234.5 7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20250530",
                "2025/05/30",
                "5/30/25",
                "30/05/2025",
                "30.05.2025",
                "30-May-25",
                "May 30, 2025",
                "30 May 2025",
                "45807",
                "45807.75",
                "2025-05-30T23:00:00-04:00",
                "2025-05-30 00:00:00+09:00",
                "5/30/2025 4:00 PM"
            })
    void aDateReadsTheSameInEveryNotation(String date) {
        assertThat(priced(date + ";AAA;5;7\n").trades("AAA")).containsExactly("2025-05-30 5 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "N/A", "null", "NaN", "#N/A", "-"})
    void aCloseThatIsNothingIsADayWithoutATrade(String close) {
        assertThat(priced("2025-05-30;AAA;" + close + ";7\n").trades("AAA")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.3x", "1,23,4", "12 5", "5%", "(1.5)", "-2", "#VALUE!", "1e999", "Infinity", "€5", "(5"})
    void aCloseThatIsNoPriceIsNamedWithItsPlace(String close) {
        assertThat(priced("2025-05-30;AAA;" + close + ";7\n").errors())
                .startsWith("prices.csv, line 2, column close: Found \"" + close + "\"");
    }

    @Test
    void aLaterRowSettlesTheNotationOfEarlierOnes() {
        assertThat(priced("02/05/2025;AAA;1.250;45.900\n30/05/2025;AAA;1,5;1\n").trades("AAA"))
                .containsExactly("2025-05-02 1250 45900", "2025-05-30 1.5 1");
    }

    @Test
    void whatStaysAmbiguousNamesItsSettingAndIsSettledByIt() {
        priced("06/05/2025;AAA;1,250;1\n");
        assertThat(folder.errors())
                .contains("\"prices.csv\": { \"dates\": \"day-first\" }", "\"decimal\"", "1.250", "1250");

        folder.settings("\"formats\": {\"Prices.csv\": {\"dates\": \"month-first\", \"decimal\": \",\"}},");
        assertThat(folder.trades("AAA")).containsExactly("2025-06-05 1.25 1");
    }

    @Test
    void theCleanFormHasDecimalPointsWithoutSayingSo() {
        folder.put("actions.csv", "ex_date,symbol,type,amount\n2025-05-14,AAA,dividend,1.250\n");
        assertThat(folder.security("AAA").actions().get(0).amount()).isEqualTo(1.25);
    }

    @Test
    void aFileThatMixesNotationsIsRefused() {
        assertThat(priced("5/13/2025;AAA;1.5;1\n14/5/2025;AAA;1,5;1\n").errors())
                .contains(
                        "line 3, column date", "\"5/13/2025\" on line 2", "line 3, column close", "\"1.5\" on line 2");
    }

    @Test
    void aLaterRowSettlesTheDecimalMarkOfPlainRowsToo() {
        folder.put(
                "prices.csv",
                "date,symbol,close\n2025-05-13,AAA,1.250\n2025-05-14,AAA,1.300\n2025-05-15,AAA,\"1.251,5\"\n");
        assertThat(folder.trades("AAA"))
                .containsExactly("2025-05-13 1250 0", "2025-05-14 1300 0", "2025-05-15 1251.5 0");
    }

    @Test
    void wordsAndUnitsAreReadAsAnalystsWriteThem() {
        Security security = folder.put("universe.csv", """
                Ticker,Security Type,Exchange,Shares Out (millions),Free Float (%),ROE,Options,Bankrupt,Issuer
                aaa,Common Stock,NYSE MKT,1.5,80,(2.5%),Y,no,N/A
                """).security("AAA");
        int day = day("2025-05-13");

        assertThat(Stream.of(
                                "security_type",
                                "exchange",
                                "shares_outstanding",
                                "free_float",
                                "return_on_equity",
                                "options",
                                "bankrupt",
                                "issuer")
                        .map(column -> security.text(column, day)))
                .containsExactly("common", "NYSE American", "1500000", "0.8", "-0.025", "true", "", "");
    }

    @Test
    void aRatioIsNewForOld() {
        folder.put(
                "actions.csv",
                "Ex-Date,Ticker,Type,Ratio\n2025-05-14,AAA,Split,3:2\n2025-05-15,AAA,Reverse Split,1-for-10\n2025-05-16,AAA,Stock Dividend,5%\n");
        assertThat(folder.security("AAA").actions())
                .extracting(CorporateAction::ratio)
                .containsExactly(1.5, 0.1, 0.05);
    }

    @Test
    void aReverseSplitThatMultipliesSharesIsRefused() {
        folder.put("actions.csv", "ex_date,symbol,type,ratio\n2025-05-15,AAA,Reverse Split,10\n");
        assertThat(folder.errors()).contains("column ratio", "below 1");
    }

    @Test
    void symbolsAreAlwaysText() {
        folder.put("universe.csv", "symbol\nNA\nnull\nTRUE\n0700\nTOTAL\nSUM\nBRK B\n");
        assertThat(folder.load().market().securities())
                .extracting(Security::toString)
                .containsExactly("0700", "BRK B", "NA", "NULL", "SUM", "TOTAL", "TRUE");
    }

    @Test
    void aCleanFileKeepsColumnsOfItsOwnThatResembleOurs() {
        folder.put("universe.csv", "symbol,type,ticker\nAAA,thrift,A1\n");
        assertThat(folder.load().market().columns()).containsExactly("type", "ticker");
    }
}
