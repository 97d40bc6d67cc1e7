package org.reweigh.files.workspace.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.testing.TextWorkspace;

class InputLimitsTest {
    private TextWorkspace folder;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = TextWorkspace.in(path);
    }

    private static String lines(int count, String before, String after) {
        return IntStream.range(0, count).mapToObj(i -> before + i + after).collect(Collectors.joining());
    }

    @Test
    void securitiesInTheUniverse() {
        assertThat(folder.put("universe.csv", "symbol\n" + lines(50_001, "S", "\n"))
                        .errors())
                .contains("line 50002", "50,000 securities");
    }

    @Test
    void securitiesInThePrices() {
        assertThat(folder.put("prices.csv", "date,symbol,close\n" + lines(50_001, "2025-05-13,S", ",1\n"))
                        .errors())
                .contains("50,000 securities");
    }

    @Test
    void priceRowsAreCountedBeforeTheyAreHeld() {
        folder.put("prices.csv", "date,symbol,close\n" + lines(1_001, "2025-05-13,S", ",1\n"));
        List<TableFile> files = List.of(new TableFile(folder.path().resolve("prices.csv"), "prices.csv"));

        PriceRowLimitCheck.check(files, 1_001, ProgressListener.NONE);
        assertThatThrownBy(() -> PriceRowLimitCheck.check(files, 1_000, ProgressListener.NONE))
                .hasMessageContaining("price rows");
    }

    @Test
    void dates() {
        assertThat(folder.put("prices.csv", "date,symbol,close\n1970-12-31,AAA,1\n")
                        .errors())
                .contains("from 1971 to 2099");
    }

    @Test
    void theLengthOfALine() {
        assertThat(folder.put("universe.csv", "symbol,name\nAAA," + "x".repeat(1_100_000))
                        .errors())
                .contains("line 2", "1 MB");
    }

    @Test
    void columns() {
        assertThat(folder.put("prices.csv", "date" + lines(20_000, ",S", "")).errors())
                .contains("20,000 columns");
    }

    @Test
    void theSizeAndDepthOfJson() {
        assertThat(folder.put("workspace.json", " ".repeat(11 << 20)).errors()).contains("10 MB");
        assertThat(folder.put("workspace.json", "[".repeat(65) + "]".repeat(65)).errors())
                .contains("64 levels");
    }

    @Test
    void theExpansionOfAnArchive() throws IOException {
        assertThat(folder.put("actions.csv.gz", TextWorkspace.gzip(new byte[20 << 20]))
                        .errors())
                .contains("actions.csv.gz", "1,000 times");
    }
}
