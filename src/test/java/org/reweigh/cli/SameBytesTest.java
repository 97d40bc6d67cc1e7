package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.InProcessShell;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.TestMarkets;

/** German has another decimal mark, Turkish another i, and the two zones are never on the same date. */
class SameBytesTest {
    private static final String COMMANDS = """
            validate banks --out out/validate
            calendar banks --out out/calendar
            calendar banks --out out/calendar --format xlsx
            review banks --fund-size 1000000 --out out/review
            review banks --fund-size 1000000 --out out/review-xlsx --format xlsx
            review banks --fund-size 1000000 --out out/review-pdf --format pdf
            review banks --out out/committee --format committee
            review banks --as-of 2025-05-20 --out out/earlier
            history banks --out out/history
            history banks --out out/history-xlsx --format xlsx
            intraday banks --date 2025-06-06 --trades trades.csv --out out/intraday
            compare banks --with out/earlier --out out/compare
            explain banks big
            verify banks
            methodology krx-2023
            new out/mine --methodology comp-2012 --base-date 2025-06-02
            import out/mine screener.csv --as-of 2025-06-02 --set exchange=NASDAQ --by Chair
            review out/mine --out out/next-open
            """;

    @TempDir
    Path path;

    @Test
    void everyCommandWritesTheSameBytesInAnyLocaleAndTimeZone() throws IOException {
        TestMarkets.banks(path.resolve("banks")).write();
        new TextWorkspace(path)
                .put("trades.csv", "time,symbol,price,kind\n09:30:02,BIG,101.25,\n16:00:04,TINY,19.5,close\n")
                .put("screener.csv", """
                        Symbol,Name,Last Sale,Net Change,% Change,Market Cap,Country,IPO Year,Volume,Sector,Industry
                        IRIS,IRIS INDUSTRIES COMMON STOCK,$1234.50,0.1,0.8%,2469000.00,United States,1999,300,Finance,Banks
                        """);
        // These two record the time, so they run once; the exports then print it.
        run("decide banks --review 2025-06 S01 exclude --reason 'In talks' --by Chair");
        run("approve banks --by Chair");

        Map<String, String> usual = results(Locale.US, "UTC");

        assertThat(usual.keySet())
                .anyMatch(name -> name.endsWith(".pdf"))
                .anyMatch(name -> name.endsWith(".xlsx"))
                .anyMatch(name -> name.endsWith(".txt"));
        for (Map<String, String> other : List.of(
                results(Locale.GERMANY, "Pacific/Kiritimati"),
                results(Locale.forLanguageTag("tr-TR"), "Pacific/Pago_Pago"))) {
            assertThat(other.keySet()).isEqualTo(usual.keySet());
            assertThat(usual.keySet().stream().filter(name -> !usual.get(name).equals(other.get(name))))
                    .isEmpty();
        }
    }

    private CommandRun run(String command) throws IOException {
        CommandRun run = new InProcessShell(path).run("reweigh " + command);
        assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
        return run;
    }

    /** Each file by its name, and what each command printed. */
    private Map<String, String> results(Locale locale, String zone) throws IOException {
        Locale ownLocale = Locale.getDefault();
        TimeZone ownZone = TimeZone.getDefault();
        Map<String, String> results = new TreeMap<>();
        try {
            Locale.setDefault(locale);
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            for (String command : COMMANDS.lines().toList()) {
                results.put(command, run(command).toString());
            }
        } finally {
            Locale.setDefault(ownLocale);
            TimeZone.setDefault(ownZone);
        }
        results.putAll(new TextWorkspace(Files.move(path.resolve("out"), path.resolve(locale.toString()))).files());
        results.keySet().removeIf(name -> name.startsWith("mine/audit"));
        return results;
    }
}
