package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.market.Security;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class SecFilesTest {
    static final String TICKERS = """
            {"0": {"cik_str": 77, "ticker": "AAA", "title": "Alder"}, "1": {"cik_str": 77, "ticker": "AAA-B", "title": "Alder"},
             "2": {"cik_str": 9, "ticker": "ZZZ", "title": "Zelkova"}}""";

    /** The year 2024, and the first quarters of 2024 and 2025. */
    static final String FACTS = """
            {"cik": 77, "entityName": "Alder", "facts": {"us-gaap": {
            "CashAndCashEquivalentsAtCarryingValue": {"units": {"USD": [
              {"end": "2024-12-31", "val": 500, "form": "10-K", "filed": "2025-02-20"},
              {"end": "2025-03-31", "val": 600, "form": "10-Q", "filed": "2025-05-13"}]}},
            "MarketableSecuritiesCurrent": {"units": {"USD": [{"end": "2025-03-31", "val": 40, "form": "10-Q", "filed": "2025-05-13"}]}},
            "LongTermDebt": {"units": {"USD": [{"end": "2025-03-31", "val": 300, "form": "10-Q", "filed": "2025-05-13"}]}},
            "LongTermDebtCurrent": {"units": {"USD": [{"end": "2025-03-31", "val": 50, "form": "10-Q", "filed": "2025-05-13"}]}},
            "StockholdersEquity": {"units": {"USD": [
              {"end": "2024-12-31", "val": 800, "form": "10-K", "filed": "2025-02-20"},
              {"end": "2025-03-31", "val": 1000, "form": "10-Q", "filed": "2025-05-13"}]}},
            "NetIncomeLoss": {"units": {"USD": [
              {"start": "2024-01-01", "end": "2024-12-31", "val": 200, "form": "10-K", "filed": "2025-02-20"},
              {"start": "2024-01-01", "end": "2024-12-31", "val": 0.2, "form": "DEF 14A", "filed": "2025-04-01"},
              {"start": "2024-01-01", "end": "2024-03-31", "val": 30, "form": "10-Q", "filed": "2025-05-13"},
              {"start": "2025-01-01", "end": "2025-03-31", "val": -10, "form": "10-Q", "filed": "2025-05-13"}]}}}}}""";

    @TempDir
    Path temp;

    private TextWorkspace workspace;
    private TextWorkspace downloads;

    @BeforeEach
    void start() {
        workspace = TextWorkspace.in(temp.resolve("w"))
                .put("universe.csv", "symbol,shares_outstanding\nAAA,1000\nAAA.B,10\nBBB,2000\n");
        downloads = new TextWorkspace(temp.resolve("sec"));
    }

    private CommandRun bring(Object... options) {
        return CommandRun.of(Stream.concat(Stream.of("import", workspace.path(), downloads.path()), Stream.of(options))
                .toArray());
    }

    private List<Double> accounts(String symbol, String date) {
        Security security = workspace.security(symbol);
        return Stream.of("cash", "long_term_debt", "return_on_equity")
                .map(column -> security.number(column, TestWorkspace.day(date)))
                .toList();
    }

    @Test
    void factsHoldFromTheDayAfterTheyWereFiledForEveryClass() {
        downloads.put("CIK77.json", FACTS).put("tickers.json", TICKERS);
        assertThat(bring().out()).contains("1 other");
        assertThat(workspace.security("AAA.B").issuer(0)).isEqualTo("CIK 77");
        assertThat(accounts("AAA", "2025-05-13")).containsExactly(500.0, Double.NaN, 0.25);
        // 600 + 40; 300 - 50; (200 - 30 - 10) / 1000
        assertThat(accounts("AAA.B", "2025-05-14")).containsExactly(640.0, 250.0, 0.16);
    }

    @Test
    void aReturnOnEquityThatIsNotPositiveIsUnknown() {
        downloads.put("facts.json", FACTS.replace("\"val\": 1000", "\"val\": -1000"));
        assertThat(bring().err()).contains("CIK 77", "give its symbol");
        bring("--symbol", "BBB");
        assertThat(accounts("BBB", "2025-05-14")).containsExactly(640.0, 250.0, Double.NaN);
    }

    @Test
    void theListWithExchangesGivesIssuersToo() {
        downloads.put(
                "a.json",
                "{\"fields\": [\"cik\", \"name\", \"ticker\", \"exchange\"], \"data\": [[5, \"Birch\", \"BBB\", null]]}");
        assertThat(bring().status()).isZero();
        assertThat(workspace.security("BBB").issuer(0)).isEqualTo("CIK 5");
    }

    @Test
    void companyFactsMayPassTheLimitOfOtherJson() {
        String padding = " ".repeat(11 << 20);
        downloads.put("AAA.json", FACTS.replace("\"LongTermDebt\":", padding + "\"LongTermDebt\":"));
        assertThat(bring().status()).isZero();
        downloads.put("tickers.json", TICKERS + padding);
        assertThat(bring().err()).contains("tickers.json", "10 MB");
        downloads.put("tickers.json", "{\"a\": " + "[".repeat(70) + "]".repeat(70) + "}");
        assertThat(bring().err()).contains("tickers.json", "64 levels");
    }
}
