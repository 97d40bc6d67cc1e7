package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.testing.TestWorkspace;

/** Random markets of 64 stocks over one review, each under every rule book. */
class IndexPropertiesTest {
    private static final int LENGTH = 26;

    private Path root;

    @BeforeTry
    void makeFolder() throws IOException {
        root = Files.createTempDirectory("reweigh-test");
    }

    @AfterTry
    void removeFolder() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 3, seed = "3", shrinking = ShrinkingMode.OFF)
    void neitherAnActionNorAReviewMovesTheLevel(@ForAll("seeds") long seed) throws IOException {
        for (String book : RuleBookLoader.BUILT_IN) {
            IndexHistory history = market(book, seed, LENGTH, false).history();

            assertThat(history.events()).isNotEmpty();
            assertThat(history.reviews())
                    .hasSize(history.index().ruleBook().schedule().hasReviews() ? 1 : 0);
            for (IndexLevel level : history.levels()) {
                assertThat(level.priceReturn()).as(book).isCloseTo(1000, EXACT);
            }
        }
    }

    @Property(tries = 2, seed = "4", shrinking = ShrinkingMode.OFF)
    void theOrderOfRowsChangesNoByte(@ForAll("seeds") long seed) throws IOException {
        for (String book : RuleBookLoader.BUILT_IN) {
            assertThat(results(market(book, seed, LENGTH, true).shuffled(seed), LENGTH - 4))
                    .isEqualTo(results(market(book, seed, LENGTH, true), LENGTH - 4));
        }
    }

    @Property(tries = 3, seed = "5", shrinking = ShrinkingMode.OFF)
    void appendingDaysChangesNoEarlierResult(@ForAll("seeds") long seed) throws IOException {
        for (String book : RuleBookLoader.BUILT_IN) {
            int days = 1 + Math.floorMod(seed + book.hashCode(), LENGTH - 1);

            assertThat(results(market(book, seed, LENGTH, true), days))
                    .isEqualTo(results(market(book, seed, days, true), days));
        }
    }

    @Property(tries = 2, seed = "6", shrinking = ShrinkingMode.OFF)
    void eachMarketValueIsThatOfTheDaysHoldingsToTheBit(@ForAll("seeds") long seed) throws IOException {
        for (String book : RuleBookLoader.BUILT_IN) {
            IndexHistory history = market(book, seed, LENGTH, true).history();
            for (IndexLevel level : history.levels()) {
                double value = 0;
                for (Holding holding : history.holdings(level.day())) {
                    value += holding.indexShares() * holding.price();
                }
                assertThat(level.marketValue()).as(book).isEqualTo(value);
            }
        }
    }

    /** Every table of the history and of the next review, some days after the base date. */
    private static List<String> results(TestWorkspace workspace, int days) throws IOException {
        Workbench workbench = workspace.open();
        IndexDefinition index = workbench.index(null);
        LocalDate close = CALENDAR.date(CALENDAR.onOrBefore(index.base().date()) + days);
        List<String> tables = new ArrayList<>();
        for (Report report : List.of(
                new ReportExporter(workbench).of(workbench.history(index, close, ProgressListener.NONE)),
                new ReportExporter(workbench).of(workbench.review(index, null, close, ProgressListener.NONE)))) {
            for (OutputTable<?> table : report.tables()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                CsvWriter.write(table, bytes);
                tables.add(bytes.toString(StandardCharsets.UTF_8));
            }
        }
        return tables;
    }

    /**
     * The first days of a market. Its rows and actions run a day past its prices, since the rules look that far ahead.
     *
     * @param trading whether anything trades after the base date; if not, every price is its adjusted previous price
     */
    private TestWorkspace market(String book, long seed, int days, boolean trading) throws IOException {
        Random random = new Random(seed);
        boolean strength = book.startsWith("nqcapst");
        int base = day(strength ? "2025-06-17" : "2025-05-20");
        TestWorkspace workspace = TestWorkspace.in(Files.createTempDirectory(root, book))
                .index(book, date(base))
                .days(date(base - 5), date(base + days));
        if (strength) {
            workspace.waive("rankable");
        }
        workspace.stock("CLOCK", 10, 1e8); // trades to the end, so that the history gets there
        List<String> symbols = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            symbols.add("S" + i);
            workspace
                    .stock(
                            "S" + i,
                            20 + random.nextInt(80),
                            Math.rint(1e7 * Math.exp(6 * Math.pow(random.nextDouble(), 4))))
                    .halt(date(base + 1), "S" + i);
        }
        for (int day = base + 1; day <= base + days + 1; day++) {
            Collections.shuffle(symbols, random);
            befall(workspace, date(day), symbols, random);
            for (String symbol : trading ? symbols.subList(0, 50) : List.<String>of()) {
                workspace
                        .price(date(day), symbol, 20 + random.nextInt(8000) / 100.0)
                        .halt(date(day + 1), symbol);
            }
        }
        return workspace;
    }

    /** One day's events: two for the first symbol, and one for the second. */
    private static void befall(TestWorkspace workspace, String date, List<String> symbols, Random random) {
        String first = symbols.get(0);
        workspace.action(date, first, "split", "ratio=" + List.of(0.5, 1.5, 2.0).get(random.nextInt(3)));
        switch (random.nextInt(6)) {
            case 0 -> workspace.action(date, first, "dividend", "amount=0.3");
            case 1 -> workspace.action(date, first, "special_dividend", "amount=0.7");
            case 2 -> workspace.action(date, first, "spin_off", "ratio=0.2", "price=3");
            case 3 -> workspace.action(date, first, "rights", "ratio=0.3", "price=15");
            case 4 -> workspace.action(date, first, "stock_dividend", "ratio=0.05");
            default ->
                workspace.action(date, first, "share_change", "shares=" + (20_000_000 + random.nextInt(9_000_000)));
        }
        String second = symbols.get(1);
        switch (random.nextInt(12)) {
            case 0 -> workspace.action(date, symbols.remove(1), "merger", "other_symbol=" + first, "ratio=0.4");
            case 1 -> workspace.action(date, symbols.remove(1), "delete");
            case 2, 3 -> {
                workspace.action(date, second, "rename", "other_symbol=R" + second);
                symbols.set(1, "R" + second);
            }
            case 4 -> workspace.from(date, second, "exchange=OTC", "bankrupt=true", "member=");
            default -> workspace.from(date, second, "shares_outstanding=" + (20_000_000 + random.nextInt(9_000_000)));
        }
    }

    private static String date(int day) {
        return CALENDAR.date(day).toString();
    }
}
