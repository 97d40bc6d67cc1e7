package org.reweigh.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.problem.Problem;
import org.reweigh.testing.TextWorkspace;

class FileFormatsTest {
    private static final String[] TRADES = {"2025-05-13 10.5 0", "2025-05-14 11 0"};

    private TextWorkspace folder;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = TextWorkspace.in(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\ndate;symbol;close\n2025-05-13;AAA;10.5\n2025-05-14;AAA;11",
                "Closing prices, May\nDate,2025-06-01\n\nClose | Ticker | Trade Date |\n$ | | |\n10.5|AAA|2025-05-13|\n11|AAA|2025-05-14|\n|||\n",
                "date,symbol,close\r2025-05-13,AAA,10.5\r2025-05-14,AAA,11\rTotal,,21.5\rPrices are delayed, and may be wrong\rRows:,2\r",
                "date, symbol, adj close, close\n2025-05-13, \"AAA\", 9, 10.5\ndate, symbol, adj close, close\n2025-05-14, AAA, 9, 11\n",
                "date,symbol,close\n,,-\n2025-05-13,AAA,10.5\n2025-05-14,AAA,11\n",
                "Date,BBB,AAA\n2025-05-13,,10.5\n2025-05-14,20,11\n",
                ",AAA,BBB\n2025-05-13,10.5,20\n2025-05-14,11,20\n",
                "Price,Adj Close,Close,Close\nTicker,AAA,AAA,BBB\nDate,,,\n2025-05-13,9,10.5,20\n2025-05-14,9,11,20\n",
                "Ticker,AAA,AAA\nPrice,Open,Close\nDate,,\n2025-05-13,9,10.5\n2025-05-14,9,11\n"
            })
    void everyLayoutGivesTheSamePricesAndNoWarning(String text) {
        assertThat(folder.put("prices.csv", text).trades("AAA")).containsExactly(TRADES);
        assertThat(folder.load().warnings()).isEmpty();
    }

    @Test
    void aSymbolsOwnFileIsNamedAfterIt() {
        folder.without("prices.csv")
                .put("Prices/aaa.TSV", "Date\tClose\n2025-05-13\t10.5\n2025-05-14\t11\n")
                .put("Prices/~$aaa.xlsx", "lock")
                .put("Prices/.DS_Store", "x");
        assertThat(folder.trades("AAA")).containsExactly(TRADES);
    }

    @Test
    void anAdjustedCloseAloneIsUsedWithAWarning() {
        folder.put("prices.csv", "date,symbol,Adj Close\n2025-05-13,AAA,10.5\n");
        assertThat(folder.load().warnings()).extracting(Problem::check).containsExactly("adjusted_close");
    }

    @Test
    void aSkippedLineThatLooksLikeDataIsReported() {
        folder.put(
                "prices.csv",
                "2025-05-12,AAA,9\ndate,symbol,close\n2025-05-13,AAA,10.5\nsee the other file\n2025-05-14,AAA,11\n");
        assertThat(folder.load().warnings())
                .extracting(Problem::check, problem -> problem.location().line())
                .containsExactly(tuple("skipped_line", 1L), tuple("skipped_line", 4L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-05-1",
                "2025-05-14,AAA",
                "2025-05-14,AAA,\"1",
                "2025-05-14,AAA,1,234.5",
                "soon,AAA,11",
                ",AAA,11",
                "May 1"
            })
    void aBrokenLastRowIsNoFooter(String row) {
        assertThat(folder.put("prices.csv", "date,symbol,close\n2025-05-13,AAA,10.5\n" + row)
                        .errors())
                .startsWith("prices.csv, line 3");
    }

    @Test
    void anUnquotedGroupingCommaNeverShiftsValues() {
        folder.put("prices.csv", "date,symbol,close,volume\n2025-05-13,AAA,999.5,\n2025-05-14,AAA,1,234.5,\n");
        assertThat(folder.errors()).contains("line 3", "Put quotes");
    }

    @Test
    void aRowOfTheUniverseThatLacksItsSymbolIsNoFooter() {
        assertThat(folder.put(
                                "universe.csv",
                                "name,symbol,shares_outstanding\nAlder Bank,AAA,5\nTotal Bank of the West,,7\n")
                        .errors())
                .contains("line 3, column symbol");
    }

    @Test
    void totalsAndFootersOfTheUniverseAreNoSecurities() {
        folder.put(
                "universe.csv",
                "symbol,name,shares_outstanding\nAAA,Alder,5\nBBB,Birch,7\nTotal,,12\nSource: filings,,\nFor professional use only, not for resale\n");
        assertThat(folder.load().market().securities()).hasSize(2);
    }

    @Test
    void intradayBarsAreRefusedAsSuch() {
        folder.put("prices.csv", "Datetime,AAA\n2025-05-13 13:30:00,10\n2025-05-13 14:30:00,11\n");
        assertThat(folder.errors()).contains("intraday bars");
    }

    @Test
    void aWorkbookHasTypedCellsThatNeedNoSetting() throws IOException {
        folder.without("prices.csv")
                .put(
                        "prices.xlsx",
                        TextWorkspace.workbook(
                                "Sheet2",
                                List.of(
                                        List.of("Date", "Ticker", "Close"),
                                        List.of(LocalDate.of(2025, 5, 6), true, 1.125))));
        assertThat(folder.put("universe.csv", "symbol\nTRUE\n").trades("TRUE")).containsExactly("2025-05-06 1.125 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingGivesTheSameText(String encoding) throws IOException {
        folder.put("universe.csv", "symbol,name\nAAA,Crédit – Süd\n".getBytes(encoding));
        folder.put(
                "workspace.json",
                ("{\"format\": 1, \"name\": \"Süd\", " + TextWorkspace.INDEXES + "}").getBytes(encoding));

        assertThat(folder.security("AAA").name(0)).isEqualTo("Crédit – Süd");
        assertThat(folder.load().name()).isEqualTo("Süd");
    }

    @Test
    void aFaultySheetWithTheTablesNameIsNotPassedOver() throws IOException {
        folder.put("actions.xlsx", TextWorkspace.workbook("Actions", List.of(List.of("ex_date", "symbol", "tpye"))));
        assertThat(folder.errors()).contains("Is \"tpye\" meant to be type?");
    }

    @Test
    void twoClosesNameBothPlacesInAnyShape() {
        assertThat(folder.put("prices/more.csv", "Date,AAA,BBB\n2025-05-14,11,22\n")
                        .errors())
                .contains("BBB has a close of 21", "prices.csv, line 5", "prices/more.csv, line 2")
                .doesNotContain("AAA");
    }

    @Test
    void aFaultInThousandsOfColumnsIsSummedUp() {
        String symbols = IntStream.range(0, 3000).mapToObj(i -> ",S" + i).collect(Collectors.joining());
        folder.put("prices.csv", "Date" + symbols + "\n2025-05-13" + ",x".repeat(3000) + "\n");
        assertThat(folder.errors().lines()).hasSize(1001).last().isEqualTo("And 2,000 more of the same kind.");
    }
}
