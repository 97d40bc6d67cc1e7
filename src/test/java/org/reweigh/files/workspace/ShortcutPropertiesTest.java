package org.reweigh.files.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;
import org.reweigh.testing.TestWorkspace;

/** The quick way through plain lines gives what the general reader gives: the same bits, problems and line numbers. */
class ShortcutPropertiesTest {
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
        Files.writeString(file, new RandomPrices(random).text(2 + random.nextInt(25)));
        Boolean stated = random.nextInt(8) == 0 ? random.nextBoolean() : null;
        agree(new TableFile(file, "prices/own.csv", new Notation(stated, stated)));
    }

    @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF)
    void forPricesThatFillSeveralBlocks(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomPrices prices = new RandomPrices(random);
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
        Files.writeString(file, new RandomPrices(random).text(5));
        Files.writeString(second, new RandomPrices(random).text(5));
        agree(new TableFile(file, "prices/own.csv"), new TableFile(second, "prices/other.csv"));
    }

    private static void agree(TableFile... given) {
        List<TableFile> files = List.of(given);
        Problems problems = new Problems();
        PriceBatch batch = new PriceBatch(TestWorkspace.CALENDAR, problems);
        boolean hasVolumes = false;
        for (TableFile each : files) {
            batch.from(each);
            hasVolumes |= new TableReader(problems, Progress.NONE)
                    .read(each, FiledPrices.LAYOUT, FiledPrices.rowsOf(each, batch::add))
                    .filter(PriceRows::hasVolumes)
                    .isPresent();
        }

        assertThat(RandomPrices.describe(FiledPrices.read(files, TestWorkspace.CALENDAR, Progress.NONE)))
                .isEqualTo(RandomPrices.describe(new FiledPrices(batch.finish(), hasVolumes, problems)));
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void forActions(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<String>> choices = List.of(
                List.of("2025-05-05", "2025-05-06", "5/13/2025", ""),
                List.of("aaa", "BBB", ""),
                List.of("dividend", "share_change", "Cash Dividend", "split", "delete", "unknown"),
                List.of("", "", "0", "2", "3:2"),
                List.of("0.25", "", "0", "1.250", "-1"),
                List.of("", "", "9.5"),
                List.of("", "1000", "0"),
                List.of("", "", "ccc"));
        StringBuilder text = new StringBuilder("ex_date,symbol,type,ratio,amount,price,shares,other_symbol\n");
        for (int row = 0; row < 60; row++) {
            text.append(choices.stream()
                    .map(cells -> cells.get(random.nextInt(random.nextInt(3) == 0 ? cells.size() : 2)))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        TableFile table = new TableFile(Files.writeString(file, text), "actions.csv");
        assertThat(actions(table, true)).isEqualTo(actions(table, false));
    }

    private static List<Object> actions(TableFile table, boolean quickly) {
        Problems problems = new Problems();
        Map<String, List<CorporateAction>> general = new HashMap<>();
        Consumer<Row> rows = row -> ActionsTable.parse(row)
                .ifPresent(action -> general.computeIfAbsent(action.symbol(), first -> new ArrayList<>())
                        .add(action));
        PlainActions plain = new PlainActions();
        plain.from(table);
        TableReader reader = new TableReader(problems, Progress.NONE);
        assertThat(
                        quickly
                                ? reader.read(table, Schemas.ACTIONS, plain::add, plain)
                                : reader.read(table, Schemas.ACTIONS, rows))
                .isPresent();
        return List.of(quickly ? plain.bySymbol() : general, problems.list());
    }
}
