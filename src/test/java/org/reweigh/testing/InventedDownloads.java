package org.reweigh.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files that the manual's reader is taken to have downloaded, in the vendors' layouts, of 50 invented banks. */
public final class InventedDownloads {
    private static final int BANKS = 50;

    private InventedDownloads() {}

    public static void writeInto(Path path) throws IOException {
        TextWorkspace folder = new TextWorkspace(path);
        for (String day : List.of(
                "screener-2025-04-01",
                "screeners/2025-05-30",
                "screeners/2025-06-02",
                "screeners/2025-06-03",
                "screener-2025-06-04")) {
            folder.put(
                    day + ".csv",
                    "Symbol,Name,Last Sale,Net Change,% Change,Market Cap,Country,IPO Year,Volume,Sector,Industry\n"
                            + rows(
                                    0,
                                    BANKS,
                                    bank ->
                                            "%1$s,Bank %1$s Common Stock,$20.00,0.00,0.00%%,2000000000.00,United States,1999,50000,Finance,Banks"
                                                    .formatted(symbol(bank))));
        }
        folder.put(
                "nasdaqlisted.txt",
                "Symbol|Security Name|Market Category|Test Issue|Financial Status|Round Lot Size|ETF|NextShares\n"
                        + rows(
                                0,
                                BANKS / 2,
                                bank -> "%1$s|Bank %1$s - Common Stock|Q|N|N|100|N|N".formatted(symbol(bank)))
                        + "File Creation Time: 0401202521:31|||||||\n");
        folder.put(
                "otherlisted.txt",
                "ACT Symbol|Security Name|Exchange|CQS Symbol|ETF|Round Lot Size|Test Issue|NASDAQ Symbol\n"
                        + rows(
                                BANKS / 2,
                                BANKS,
                                bank -> "%1$s|Bank %1$s Common Stock|N|%1$s|N|100|N|%1$s".formatted(symbol(bank)))
                        + "File Creation Time: 0401202521:31|||||||\n");
        folder.put(
                "holdings-2025-04-01.csv",
                "Fund Ticker,Holding Ticker,MarketValue,Weight,Name,Class of Shares,Date\n"
                        + rows(
                                0,
                                BANKS,
                                bank -> "FND,%1$s,2000.00,2.000,Bank %1$s,Common Stock,04/01/2025"
                                        .formatted(symbol(bank))));
        folder.put("holdings-2025-06-02.csv", "Ticker,Weight\n" + rows(0, BANKS, bank -> symbol(bank) + ",2%"));
        folder.put(
                "fund-2025-06-02.csv",
                "Ticker,Shares\n" + rows(0, BANKS, bank -> symbol(bank) + (bank == 0 ? ",800" : ",1000")));
        String history = "Date,Open,High,Low,Close,Adj Close,Volume\n"
                + rows(
                        TestWorkspace.day("2025-02-27"),
                        TestWorkspace.day("2025-06-03"),
                        day -> TestWorkspace.CALENDAR.date(day) + ",20,20,20,20,20,50000");
        List<List<?>> candidates = new ArrayList<>(List.of(List.of("Ticker")));
        List<List<?>> floats = new ArrayList<>(List.of(List.of("Security", "EQY_FREE_FLOAT")));
        for (int bank = 0; bank < BANKS; bank++) {
            folder.put("histories/" + symbol(bank) + ".csv", history);
            candidates.add(List.of(symbol(bank)));
            floats.add(List.of(symbol(bank), 0.9));
        }
        folder.put("candidates.xlsx", TextWorkspace.workbook("universe", candidates));
        folder.put("export.xlsx", TextWorkspace.workbook("universe", floats));
    }

    private static String symbol(int bank) {
        return "BK" + (char) ('A' + bank / 10) + (char) ('A' + bank % 10);
    }

    private static String rows(int from, int until, IntFunction<String> row) {
        return IntStream.range(from, until).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
