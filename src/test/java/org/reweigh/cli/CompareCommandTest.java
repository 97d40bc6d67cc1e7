package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

class CompareCommandTest {
    @TempDir
    Path folder;

    /** Weights of 50%, 30% and 20%; the level goes from 1,000 to 1,100 on 5 May. */
    @BeforeEach
    void writeWorkspace() {
        TestWorkspace.in(folder.resolve("w"))
                .stock("AAA", 10, 50)
                .stock("BRK.B", 10, 30)
                .stock("CCC", 10, 20)
                .price("2025-05-05", "AAA", 11)
                .price("2025-05-05", "BRK.B", 11)
                .price("2025-05-05", "CCC", 11)
                .write();
    }

    private CommandRun compare(String text, Object... more) throws IOException {
        return compare(Files.writeString(folder.resolve("other.csv"), text), more);
    }

    private CommandRun compare(Path file, Object... more) {
        return CommandRun.of(Stream.concat(
                        Stream.of("compare", folder.resolve("w"), "--with", file, "--out", folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    /** The first four columns, with numbers to nine places. */
    private List<String> comparison() throws IOException {
        return Files.readAllLines(folder.resolve("out/comparison.csv")).stream()
                .map(line -> Stream.of(line.split(",", -1))
                        .limit(4)
                        .map(cell -> cell.matches("-?[\\d.]+")
                                ? NumberFormats.withoutTrailingZeros(Double.parseDouble(cell), 9)
                                        .replace(",", "")
                                : cell)
                        .collect(Collectors.joining(",")))
                .toList();
    }

    @Test
    void theOtherSideIsScaledToOneWithoutItsCash() throws IOException {
        CommandRun run = compare("Ticker;Name;Weight (%)\nAAA;A;49,0\nBRK/B;B;39,2\nZZZ;Z;9,8\nUSD;US Dollar;2,0\n");

        assertThat(comparison())
                .containsExactly(
                        "symbol,weight,other_weight,difference",
                        "AAA,0.5,0.5,0",
                        "BRK.B,0.3,0.4,-0.1",
                        "CCC,0.2,0,0.2",
                        "ZZZ,0,0.1,-0.1");
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("+20.000 points: CCC", "Not in this workspace's universe: ZZZ", "US Dollar");
    }

    @Test
    void onlyThisIndexsRowsCount() throws IOException {
        compare("index,symbol,market_value\nIDX,AAA,300\nIDX,CCC,100\nOTHER,AAA,900\n");

        assertThat(comparison()).contains("AAA,0.5,0.75,-0.25");
    }

    @ParameterizedTest
    @CsvSource({"review,csv,''", "review,xlsx,review.xlsx", "history,csv,''", "history,xlsx,history.xlsx"})
    void anExportIsTheSameAsItsOwnRun(String command, String format, String file) {
        CommandRun.of(command, folder.resolve("w"), "--out", folder.resolve("earlier"), "--format", format);
        CommandRun run = compare(folder.resolve("earlier").resolve(file));

        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(command.equals("review") ? "the same names at the same weights" : "levels are the same");
    }

    @Test
    void levelsAreComparedOnTheDaysThatBothHave() throws IOException {
        compare("observation_date,SOMEINDEX\n2025-04-30,990\n2025-05-01,1000\n2025-05-02,.\n2025-05-05,1099.5\n");

        assertThat(comparison())
                .containsExactly(
                        "date,level,other_level,difference", "2025-05-01,1000,1000,0", "2025-05-05,1100,1099.5,0.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "symbol,sector/AAA,Banks|neither weights nor levels",
                "symbol,weight/AAA,0.5/CCC,lots|line 3",
                "date,symbol,weight/2025-05-01,AAA,1/2025-05-02,AAA,1|weights of 2 days",
                "date,level/2020-01-02,100|no close in common"
            })
    void aFileThatCantBeComparedSaysWhy(String lines, String message) throws IOException {
        CommandRun run = compare(lines.replace('/', '\n') + "\n");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("other.csv", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void statedWeightsStandThoughTheMarketValuesNearlyAgree() throws IOException {
        compare("symbol,weight,market_value\nAAA,50,503\nBRK.B,30,299\nCCC,20,198.5\n");
        assertThat(comparison()).contains("AAA,0.5,0.5,0", "CCC,0.2,0.2,0");

        compare("symbol,weight,market_value\nAAA,100.00,99996\nCCC,0.00,4\n");
        assertThat(comparison()).contains("CCC,0.2,0.00004,0.19996");
    }

    @Test
    void aSecurityOfTheUniverseIsNeverTakenForCash() throws IOException {
        TestWorkspace.in(folder.resolve("w"))
                .stock("STOCK_A", 10, 50)
                .stock("UP", 10, 30, "name=Up Futures Group")
                .stock("CASH", 10, 20, "name=Cashel Bank")
                .write();
        compare("symbol,name,weight\nSTOCK_A,,49\nUP,Up Futures Group,29.4\nCASH,Cashel Bank,19.6\nCASH,US Dollar,2\n");

        assertThat(comparison()).endsWith("CASH,0.2,0.2,0", "STOCK_A,0.5,0.5,0", "UP,0.3,0.3,0");
    }
}
