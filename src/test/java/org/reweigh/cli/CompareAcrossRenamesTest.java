package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** AAA weighs 0.1, BBB 0.3 and CCC 0.6 until the actions of 6 May. */
class CompareAcrossRenamesTest {
    private static final String EX = "2025-05-06";

    @TempDir
    Path folder;

    private TestWorkspace workspace;

    @BeforeEach
    void threeStocks() {
        workspace = new TestRuleBooks()
                .in(folder.resolve("w"))
                .stock("AAA", 10, 100)
                .stock("BBB", 10, 300)
                .stock("CCC", 10, 600);
    }

    private void rename(String old, String symbol) {
        workspace.action(EX, old, "rename", "other_symbol=" + symbol).price(EX, symbol, 10);
    }

    /** Each row as its symbol, its weight and the other side's. */
    private List<String> compare(Path other) throws IOException {
        CommandRun run = CommandRun.of("compare", workspace.write(), "--with", other, "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllLines(folder.resolve("out/comparison.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + " " + NumberFormats.percent(Double.parseDouble(cells[1])) + " "
                        + NumberFormats.percent(Double.parseDouble(cells[2])))
                .toList();
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("fund.csv"), rows);
    }

    @ParameterizedTest
    @CsvSource({"csv, ''", "csv, proforma.csv", "xlsx, review.xlsx"})
    void anEarlierExportUsesTheSymbolsOfItsOwnDay(String format, String name) throws IOException {
        rename("AAA", "BBB");
        rename("BBB", "AAA");
        CommandRun.of(
                "review",
                workspace.write(),
                "--as-of",
                "2025-05-02",
                "--format",
                format,
                "--out",
                folder.resolve("earlier"));

        assertThat(compare(folder.resolve("earlier").resolve(name)))
                .containsExactly("AAA 30% 30%", "BBB 10% 10%", "CCC 60% 60%");
    }

    @Test
    void aFundsFileUsesTheSymbolsOfItsDate() throws IOException {
        rename("AAA", "BBB");
        rename("BBB", "AAA");

        assertThat(compare(file("date,symbol,weight\n2025-05-02,AAA,0.1\n2025-05-02,BBB,0.3\n2025-05-02,CCC,0.6\n")))
                .containsExactly("AAA 30% 30%", "BBB 10% 10%", "CCC 60% 60%");
    }

    @Test
    void aFileWithoutADateUsesTheDayWhoseSymbolsFit() throws IOException {
        rename("BBB", "DDD");
        rename("AAA", "BBB");

        assertThat(compare(file("symbol,weight\nAAA,0.1\nBBB,0.3\nCCC,0.6\n")))
                .containsExactly("BBB 10% 10%", "CCC 60% 60%", "DDD 30% 30%");
        assertThat(Files.readString(folder.resolve("out/summary.csv")))
                .contains("the file's AAA is BBB and the file's BBB is DDD");
        assertThat(compare(file("symbol,weight\nBBB,0.1\nDDD,0.3\nCCC,0.6\n")))
                .containsExactly("BBB 10% 10%", "CCC 60% 60%", "DDD 30% 30%");
    }

    @Test
    void aTargetIsNotTakenForTheBuyerThatHasItsSymbol() throws IOException {
        workspace.action(EX, "AAA", "merger", "other_symbol=BBB", "ratio=1");
        rename("BBB", "AAA");

        assertThat(compare(file("symbol,weight\nAAA,0.1\nBBB,0.3\nCCC,0.6\n")))
                .containsExactly("AAA 0% 10%", "AAA 40% 30%", "CCC 60% 60%");
    }
}
