package org.reweigh.files.workspace.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.testing.TestWorkspace;

/** The fast path gives exactly the same prices, problems and line numbers as the general reader. */
class FastPricePropertiesTest {
    private Path file;
    private Path second;

    @BeforeProperty
    void start() throws IOException {
        file = Files.createTempFile("reweigh-test", ".csv");
        second = Files.createTempFile("reweigh-test", ".csv");
    }

    @AfterProperty
    void remove() throws IOException {
        Files.delete(file);
        Files.delete(second);
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void forPricesInAnyDialectWithAnyFaults(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Files.writeString(file, new RandomPriceFileWriter(random).text(2 + random.nextInt(25)));
        Boolean stated = random.nextInt(8) == 0 ? random.nextBoolean() : null;
        agree(new TableFile(file, "prices/own.csv", new CellNotation(stated, stated)));
    }

    @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF)
    void forPricesThatFillSeveralBlocks(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomPriceFileWriter prices = new RandomPriceFileWriter(random);
        String text = "";
        while (text.length() < 550_000) {
            text = prices.text(2_000);
        }
        Files.writeString(file, text);
        agree(new TableFile(file, "prices/own.csv"));
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void forAFileThatFollowsOneOfAnotherDialect(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Files.writeString(file, new RandomPriceFileWriter(random).text(5));
        Files.writeString(second, new RandomPriceFileWriter(random).text(5));
        agree(new TableFile(file, "prices/own.csv"), new TableFile(second, "prices/other.csv"));
    }

    private static void agree(TableFile... given) {
        List<TableFile> files = List.of(given);
        ProblemCollector problems = new ProblemCollector();
        PriceRowBatcher batch = new PriceRowBatcher(TestWorkspace.CALENDAR);
        boolean hasVolumes = false;
        for (TableFile each : files) {
            batch.from(each, problems);
            hasVolumes |= new TableReader(problems, ProgressListener.NONE)
                    .read(each, ParsedPriceFiles.LAYOUT, ParsedPriceFiles.rowsOf(each, batch::add))
                    .filter(PriceRowParser::hasVolumes)
                    .isPresent();
        }

        assertThat(RandomPriceFileWriter.describe(
                        ParsedPriceFiles.read(files, TestWorkspace.CALENDAR, ProgressListener.NONE)))
                .isEqualTo(RandomPriceFileWriter.describe(new ParsedPriceFiles(batch.finish(), hasVolumes, problems)));
    }
}
