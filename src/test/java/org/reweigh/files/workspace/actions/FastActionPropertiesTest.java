package org.reweigh.files.workspace.actions;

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
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** The fast path gives the same actions, problems and line numbers as the general reader. */
class FastActionPropertiesTest {
    private Path file;

    @BeforeProperty
    void start() throws IOException {
        file = Files.createTempFile("reweigh-test", ".csv");
    }

    @AfterProperty
    void remove() throws IOException {
        Files.delete(file);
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
        ProblemCollector problems = new ProblemCollector();
        Map<String, List<CorporateAction>> general = new HashMap<>();
        Consumer<TableRow> rows = row -> ActionRowParser.parse(row)
                .ifPresent(action -> general.computeIfAbsent(action.symbol(), first -> new ArrayList<>())
                        .add(action));
        FastActionConsumer plain = new FastActionConsumer();
        plain.from(table);
        TableReader reader = new TableReader(problems, ProgressListener.NONE);
        assertThat(
                        quickly
                                ? reader.read(table, WorkspaceSchemas.ACTIONS, plain::add, plain)
                                : reader.read(table, WorkspaceSchemas.ACTIONS, rows))
                .isPresent();
        return List.of(quickly ? plain.bySymbol() : general, problems.list());
    }
}
