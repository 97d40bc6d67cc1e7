package org.reweigh.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketEditor;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.TestWorkspace;

/** Random markets over a scheduled review, a special one that overlaps it, and a change of edition. */
class HistoryRerunPropertiesTest {
    private static final int BASE = day("2025-05-01");
    private static final int DAYS = 70;
    private static final int STOCKS = 32;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void workingAgainFromAChangeGivesTheBitsOfAFullRun(long seed, @TempDir Path folder) {
        Random random = new Random(seed);
        IndexHistory real = market(folder, random).history();
        IndexDefinition index = real.index();
        for (int first = BASE; first <= BASE + DAYS + 1; first++) {
            int day = Math.min(first, real.lastDay());
            Security security = real.market().securities().get(random.nextInt(STOCKS));
            MarketEditor edit = new MarketEditor(real.market());
            IndexDefinition changed = index;
            switch (random.nextInt(5)) {
                case 0 -> edit.setClose(security, day, 5 + random.nextInt(90));
                case 1 -> edit.setValue(security, day, "shares_outstanding", "77000000", FileLocation.NOWHERE);
                case 2 -> edit.setValue(security, day, "bankrupt", "true", FileLocation.NOWHERE);
                case 3 ->
                    changed = index.withEdition(
                            CALENDAR.date(BASE + random.nextInt(DAYS)), RuleBookLoader.builtIn("comp-2012"));
                default ->
                    changed = index.withConstituentsAndDecisions(
                            List.of(),
                            List.of(new Decision(
                                    random.nextBoolean() ? "2025-06" : "2025-07-01",
                                    security.symbol(day),
                                    Decision.Kind.EXCLUDE,
                                    "",
                                    "",
                                    FileLocation.NOWHERE)));
            }
            Market market = edit.build();
            int last = random.nextInt(4) == 0 ? BASE + random.nextInt(DAYS) : real.lastDay();

            assertThat(whole(real.rerun(market, changed, day, last, ProgressListener.NONE)))
                    .isEqualTo(whole(IndexHistory.run(market, changed, last, ProgressListener.NONE)));
        }
    }

    @Test
    void aDeletionPriceReachesBackToTheCloseBeforeIt(@TempDir Path folder) {
        TestWorkspace workspace = TestWorkspace.in(folder).stock("AAA", 60, 100).stock("BBB", 20, 200);
        IndexHistory real = workspace.history();
        Market changed = workspace
                .action("2025-05-08", "BBB", "delete", "price=0")
                .open()
                .market();

        assertThat(real.rerun(changed, real.index(), day("2025-05-08"), real.lastDay(), ProgressListener.NONE)
                        .levels())
                .extracting(IndexLevel::priceReturn)
                .containsExactly(1000.0, 1000.0, 1000.0, 1000.0, 600.0, 600.0, 600.0);
    }

    @Test
    void theDaysBeforeTheChangeAreNotCalculatedAgain(@TempDir Path folder) {
        IndexHistory real = TestWorkspace.in(folder).stock("AAA", 60, 100).history();

        IndexHistory again =
                real.rerun(real.market(), real.index(), real.lastDay(), real.lastDay(), ProgressListener.NONE);

        assertThat(again.level(real.lastDay() - 2)).isSameAs(real.level(real.lastDay() - 2));
    }

    private static List<Object> whole(IndexHistory history) {
        return List.of(
                history.levels(),
                history.events(),
                history.reviews(),
                history.warnings(),
                history.holdings(history.lastDay()),
                history.holdings((history.baseDay() + history.lastDay()) / 2));
    }

    private static TestWorkspace market(Path folder, Random random) {
        TestWorkspace workspace = TestWorkspace.in(folder)
                .index("abqi-2012", "2025-05-01")
                .days("2025-05-01", CALENDAR.date(BASE + DAYS).toString())
                .setting("editions", "[{\"from\": \"2025-06-10\", \"methodology\": \"abqi-2020\"}]")
                .setting(
                        "special_reviews",
                        "[{\"reference_date\": \"2025-05-20\", \"effective_date\": \"2025-07-01\"}]");
        for (int i = 0; i < STOCKS; i++) {
            workspace.stock("S" + i, 20 + random.nextInt(80), 2e7 + random.nextInt(20_000_000));
        }
        for (int day = BASE + 1; day <= BASE + DAYS; day++) {
            String date = CALENDAR.date(day).toString();
            workspace
                    .price(date, "S" + random.nextInt(STOCKS), 20 + random.nextInt(8000) / 100.0)
                    .action(
                            date,
                            "S" + random.nextInt(STOCKS),
                            random.nextBoolean() ? "dividend" : "special_dividend",
                            "amount=0.3")
                    .from(
                            date,
                            "S" + random.nextInt(STOCKS),
                            "shares_outstanding=" + (20_000_000 + random.nextInt(20_000_000)));
        }
        return workspace;
    }
}
