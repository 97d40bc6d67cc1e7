package org.reweigh.files.workspace.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.testing.TestWorkspace;

/** A file of many blocks, which are parsed on several threads. */
class LongPriceFileTest {
    private static final int SYMBOLS = 500;
    private static final int DAYS = 400;
    private static final int FIRST = TestWorkspace.day("2023-05-01");

    @TempDir
    Path folder;

    /** Every tenth symbol is too long to pack. */
    private static String symbol(int n) {
        return (n % 10 == 0 ? "A.LONG.SYMBOL" : "S") + n;
    }

    /** The close of symbol n on day d is n + d + 1.25, and one line may be written otherwise. */
    private void write(int oddLine, UnaryOperator<String> odd) throws IOException {
        TestWorkspace market = TestWorkspace.in(folder);
        IntStream.range(0, SYMBOLS).forEach(n -> market.stock(symbol(n), 1, 1));
        market.write();
        StringBuilder text = new StringBuilder("date,symbol,close,volume\n");
        for (int row = 0; row < SYMBOLS * DAYS; row++) {
            String line = TestWorkspace.CALENDAR.date(FIRST + row / SYMBOLS) + "," + symbol(row % SYMBOLS) + ","
                    + (row % SYMBOLS + row / SYMBOLS + 1) + ".25," + row;
            text.append(row + 2 == oddLine ? odd.apply(line) : line).append('\n');
        }
        Files.writeString(folder.resolve("prices.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 190_001})
    void everyRowArrivesOnceEvenIfTheGeneralReaderTakesOver(int oddLine) throws IOException {
        write(oddLine, line -> line.replaceFirst(",", ", "));
        Market market = WorkspaceLoader.load(folder, ProgressListener.NONE).market();
        for (int n = 0; n < SYMBOLS; n++) {
            PriceSeries trades = market.find(symbol(n), FIRST).orElseThrow().prices();
            int offset = n;
            assertThat(trades.size()).isEqualTo(DAYS);
            assertThat(IntStream.range(0, DAYS)
                            .allMatch(d ->
                                    trades.close(d) == offset + d + 1.25 && trades.volume(d) == d * SYMBOLS + offset))
                    .isTrue();
        }
    }

    @Test
    void aFaultFarIntoTheFileNamesItsOwnLine() throws IOException {
        write(177_777, line -> line.replace(".25", ".2x"));
        assertThatThrownBy(() -> WorkspaceLoader.load(folder, ProgressListener.NONE))
                .hasMessageContaining("prices.csv, line 177777, column close");
    }
}
