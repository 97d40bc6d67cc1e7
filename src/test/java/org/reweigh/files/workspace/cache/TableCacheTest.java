package org.reweigh.files.workspace.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;
import org.reweigh.files.workspace.prices.RandomPriceFileWriter;
import org.reweigh.testing.TestWorkspace;

class TableCacheTest {
    /** The 17th is a Saturday, AAA skips the 14th, and BBB's close needs all its digits. */
    private static final String PRICES = """
            date,symbol,close,volume
            2025-05-13,AAA,10.25,100
            2025-05-13,BBB,20.123456789012345,3000000000
            2025-05-15,AAA,11,200
            2025-05-15,AAA,12,200
            2025-05-17,AAA,13,300
            """;

    @TempDir
    Path root;

    private Path prices;
    private CacheFolder folder;
    private TradingCalendar calendar = TestWorkspace.CALENDAR;
    private CellNotation notation = CellNotation.UNSTATED;

    /** Whether the latest reading went through the file. */
    private boolean parsed;

    private boolean maps;
    private Runnable meanwhile = () -> {};

    @BeforeEach
    void start() throws IOException {
        prices = Files.writeString(root.resolve("prices.csv"), PRICES);
        folder = new CacheFolder(root.resolve("cache"), 1 << 20);
    }

    private List<Object> read(TableCache cache) {
        int[] reports = {0};
        ParsedPriceFiles read = cache.prices(
                List.of(new TableFile(prices, "prices.csv", notation)),
                new FilePrecedence(Set.of()),
                calendar,
                (task, fraction) -> {
                    if (++reports[0] == 2) {
                        meanwhile.run();
                    }
                });
        parsed = reports[0] > 1;
        return RandomPriceFileWriter.describe(read);
    }

    private List<Object> read() {
        return read(new TableCache(folder, 0, Runnable::run, maps));
    }

    private File[] kept() {
        return Objects.requireNonNullElse(folder.path().toFile().listFiles(), new File[0]);
    }

    private void write(String text) {
        try {
            FileTime before = Files.getLastModifiedTime(prices);
            Files.setLastModifiedTime(Files.writeString(prices, text), before);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSecondReadingGivesTheSamePricesAndWarningsWithoutParsing(boolean mapped) {
        maps = mapped;
        List<Object> cold = read();
        assertThat(parsed).isTrue();
        assertThat(cold.toString())
                .contains("prices.csv, line 6: AAA has a price on 2025-05-17", "20.123456789012344, 3.0E9");

        assertThat(read()).isEqualTo(cold);
        assertThat(parsed).isFalse();
    }

    @Test
    void actionsComeBackWholeWithoutParsingUntilTheirFileChanges() throws IOException {
        write("""
            ex_date,symbol,type,ratio,amount,price,shares,other_symbol
            2025-05-13,AAA,dividend,,0.25,,,
            2025-05-14,AAA,dividend,,0.5,,,
            A remark
            2025-05-14,BBB,merger,0.4,,,,AAA
            2025-05-15,AAA,rights,0.2,,9.5,,
            2025-05-15,AAA,share_change,,,,1500,
            2025-05-16,AAA,dividend,,0.75,,,
            2025-05-19,AAA,share_change,,,,1600,
            2025-05-20,AAA,dividend,,0.1,,,
            """);
        List<Object> cold = actions();
        assertThat(cold.toString()).contains("otherSymbol=AAA", "shares=1600.0", "actions.csv, line 10", "A remark");
        assertThat(actions()).isEqualTo(cold);
        assertThat(parsed).isFalse();

        Path file = kept()[0].toPath();
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length - 2 * CorporateActionList.ROW_BYTES] ^= 1;
        Files.write(file, damaged);
        assertThat(actions()).isEqualTo(cold);
        assertThat(parsed).isTrue();

        write(Files.readString(prices).replace("1600", "1700"));
        assertThat(actions().toString()).contains("shares=1700.0").doesNotContain("1600");
    }

    private List<Object> actions() {
        int[] reports = {0};
        ParsedActionFiles read = new TableCache(folder, 0, Runnable::run, false)
                .actions(List.of(new TableFile(prices, "actions.csv")), (task, fraction) -> reports[0]++);
        parsed = reports[0] > 1;
        return List.of(read.bySymbol(), read.problems().list());
    }

    @Test
    void warningsThatWereOnlyCountedAreCountedAgain() {
        write(PRICES + "A remark\n2025-05-16,AAA,13,300\n".repeat(203));
        List<Object> cold = read();
        assertThat(cold.toString()).contains("And 3 more");
        assertThat(read()).isEqualTo(cold);
        assertThat(parsed).isFalse();
    }

    @Test
    void anEditThatKeepsTheSizeAndTheTimeIsNoticed() {
        read();
        write(PRICES.replace("10.25", "10.52"));
        assertThat(read().toString()).contains("10.52").doesNotContain("10.25");
    }

    @Test
    void anotherCalendarOrFormatIsAnotherReading() {
        write("date,symbol,close\n2025-05-13,AAA,1.250\n");
        assertThat(read().toString()).contains("1.25,");
        notation = new CellNotation(null, true);
        assertThat(read().toString()).contains("1250.0,");
        calendar = TradingCalendar.of(TradingCalendar.Kind.NASDAQ, List.of(LocalDate.of(2025, 5, 13)));
        assertThat(read().toString()).contains("when the market was closed");
    }

    @Test
    void aFileThatChangesWhileItIsReadIsNotKept() {
        meanwhile = () -> write(PRICES.replace("10.25", "99.99"));
        assertThat(read().toString()).contains("99.99");
        assertThat(kept()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void damageAnywhereInAKeptFileIsPassedOverAndMended(boolean mapped) throws IOException {
        maps = mapped;
        List<Object> cold = read();
        Path file = kept()[0].toPath();
        byte[] sound = Files.readAllBytes(file);
        for (int at = 0; at < sound.length; at += sound.length / 7) {
            byte[] damaged = Arrays.copyOf(sound, at % 3 == 1 ? at : sound.length);
            if (at < damaged.length) {
                damaged[at] ^= 0x40;
            }
            Files.write(file, damaged);
            assertThat(read()).isEqualTo(cold);
            assertThat(file).hasBinaryContent(sound);
        }
    }

    @Test
    void aCacheThatCannotBeWrittenIsSkipped() throws IOException {
        Files.writeString(folder.path(), "a file stands where the folder would");
        assertThat(read()).isEqualTo(read(TableCache.NONE));
    }

    @Test
    void neitherSmallFilesNorErrorsAreKept() {
        read(new TableCache(folder, 1_000, Runnable::run, false));
        write(PRICES + "2025-05-16,AAA,x,1\n");
        read();
        assertThat(kept()).isEmpty();
    }

    @Test
    void addingAFileParsesNoOtherAndGivesWhatOneReadingOfAllGives() throws IOException {
        TableCache cache = new TableCache(folder, 0, Runnable::run, true);
        TableFile day = new TableFile(
                Files.writeString(
                        root.resolve("day.csv"),
                        "date,symbol,close\n2025-05-14,AAA,10.125\n2025-05-15,BBB,21\n2025-05-15,AAA,9\n"),
                "prices/day.csv");
        List<TableFile> both = List.of(new TableFile(prices, "prices.csv"), day);
        read(cache);
        List<String> tasks = new ArrayList<>();
        ParsedPriceFiles joined =
                cache.prices(both, new FilePrecedence(Set.of()), calendar, (task, fraction) -> tasks.add(task));
        assertThat(tasks).containsOnlyOnce("Reading prices.csv");
        assertThat(RandomPriceFileWriter.describe(joined))
                .isEqualTo(
                        RandomPriceFileWriter.describe(ParsedPriceFiles.read(both, calendar, ProgressListener.NONE)));
    }

    @Test
    void anEditOfALargeFileIsNoticedThoughItsKeyWasNoted() throws InterruptedException {
        String large = PRICES + "2025-05-16,BBB,20,100\n".repeat(2_000);
        write(large);
        // Only the stamps of a file that is some seconds old are trusted.
        Thread.sleep(3_100);
        List<Object> cold = read();
        assertThat(read()).isEqualTo(cold);
        assertThat(parsed).isFalse();
        write(large.replace("10.25", "10.52"));
        assertThat(read().toString()).contains("10.52");
    }

    @Test
    void readersAtTheSameTimeShareOneFile() {
        List<Object> expected = read(TableCache.NONE);
        List<CompletableFuture<List<Object>>> readers = IntStream.range(0, 4)
                .mapToObj(n -> BackgroundJobs.start("reader", () -> read()))
                .toList();
        assertThat(readers).allSatisfy(reader -> assertThat(reader.join()).isEqualTo(expected));
        assertThat(kept()).hasSize(1);
    }

    @Test
    void theLeastLatelyUsedGoWhenItIsFullAndOthersFilesStay() throws IOException {
        folder = new CacheFolder(folder.path(), 250);
        Files.createDirectories(folder.path());
        for (String name : List.of("notes.prices", "0".repeat(64) + "-1.part")) {
            Files.setLastModifiedTime(Files.write(folder.path().resolve(name), new byte[999]), FileTime.fromMillis(0));
        }
        for (int n = 1; n <= 3; n++) {
            String key = String.valueOf(n).repeat(64);
            folder.put(key, file -> file.write(ByteBuffer.allocate(100)));
            Files.setLastModifiedTime(folder.path().resolve(key + ".prices"), FileTime.fromMillis(n * 1_000L));
            folder.open("1".repeat(64)).close();
        }
        folder.put("4".repeat(64), file -> file.write(ByteBuffer.allocate(251)));
        assertThat(kept())
                .extracting(file -> file.getName().substring(0, 2))
                .containsExactlyInAnyOrder("no", "11", "33");
    }
}
