package org.reweigh.core.intraday;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.intraday.IntradayReplay;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** The index holds 100 of AAA at $60 and 200 of BBB at $20, with a divisor of 10: a dollar of AAA is 10 points. */
class IntradayCalculatorTest {
    private static final String HEADER = "time,symbol,price,kind\n";

    @TempDir
    Path folder;

    private TestWorkspace workspace;

    @BeforeEach
    void twoConstituents() {
        workspace = TestWorkspace.in(folder)
                .stock("AAA", 60, 100)
                .stock("BBB", 20, 200)
                .stock("ETF", 5, 5, "security_type=etf");
    }

    private IntradayReplay replay(String date, String trades) throws IOException {
        return replay(date, Files.writeString(folder.resolve("ticks.csv"), trades));
    }

    private IntradayReplay replay(String date, Path trades) {
        return IntradayReplay.of(
                workspace.open(), workspace.definition(), LocalDate.parse(date), trades, ProgressListener.NONE);
    }

    private static double at(IntradayReplay replay, String time) {
        return replay.day().priceReturn(LocalTime.parse(time).toSecondOfDay() - IntradayLevels.OPEN.toSecondOfDay());
    }

    @Test
    void eachKindOfPriceCountsInItsOwnHoursFromTheEndOfItsSecond() throws IOException {
        IntradayReplay replay = replay("2025-05-12", HEADER + """
                09:29:59,AAA,50,
                09:30:00,AAA,61,
                10:00:00.001,AAA,62,trade
                10:00:01,ETF,6,
                16:00:00,BBB,21,
                16:00:00.5,BBB,25,
                16:01:00,AAA,63,close
                17:15:00,AAA,64,correction
                17:15:01,AAA,70,correction
                """);

        assertThat(Stream.of(
                                "09:30:01",
                                "10:00:00",
                                "10:00:01",
                                "16:00:00",
                                "16:00:59",
                                "16:01:00",
                                "17:15:00",
                                "17:16:00")
                        .map(time -> at(replay, time)))
                .containsExactly(1010.0, 1010.0, 1020.0, 1040.0, 1040.0, 1050.0, 1060.0, 1060.0);
        assertThat(replay.day().counts()).isEqualTo(new IntradayLevels.Counts(5, 1, 2, 1));
        assertThat(replay.warnings()).isEmpty();
    }

    @Test
    void theMorningsActionsApplyFromTheFirstSecondAndTomorrowsDeletionAtTheLast() throws IOException {
        workspace
                .action("2025-05-06", "AAA", "split", "ratio=2")
                .action("2025-05-06", "AAA", "dividend", "amount=2")
                .price("2025-05-06", "AAA", 29)
                .action("2025-05-07", "BBB", "delete", "price=0");
        IntradayReplay replay = replay("2025-05-06", HEADER + "12:00:00,AAA,29,\n");

        assertThat(at(replay, "09:30:01")).isCloseTo(1000, EXACT);
        assertThat(replay.day().totalReturn(1)).isCloseTo(1020, EXACT); // 100 × $2 / 10
        assertThat(replay.day().netTotalReturn(1)).isCloseTo(1014, EXACT);
        assertThat(at(replay, "17:15:59")).isCloseTo(980, EXACT);
        assertThat(at(replay, "17:16:00")).isCloseTo(580, EXACT);
    }

    @Test
    void aReviewThatTakesEffectThatMorningGivesTheBasket() throws IOException {
        workspace
                .setting(
                        "special_reviews", "[{\"reference_date\": \"2025-05-08\", \"effective_date\": \"2025-05-12\"}]")
                .constituent("AAA", "index_shares=1")
                .constituent("BBB", "index_shares=97");

        assertThat(at(replay("2025-05-12", HEADER + "09:30:00,AAA,66,\n"), "09:30:01"))
                .isCloseTo(1060, EXACT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "13:05:07",
                "1:05:07 PM",
                "13:05:06,5",
                "2025-05-12T13:05:07",
                "12/05/2025 13:05:07 EDT",
                "2025-05-12T17:05:07Z",
                "19:05:07+02:00"
            })
    void aTimeReadsInItsUsualForms(String time) throws IOException {
        IntradayReplay replay = replay("2025-05-12", "My feed\nTicker;Trade Price;Timestamp\naaa;61,5;" + time + "\n");

        assertThat(List.of(at(replay, "13:05:06"), at(replay, "13:05:07"))).containsExactly(1000.0, 1015.0);
    }

    @Test
    void aWorkbooksTimeCellsKeepTheirTime() throws IOException {
        Path file = folder.resolve("ticks.xlsx");
        // Noon, and 15:00 on 12 May 2025.
        Files.write(
                file,
                TextWorkspace.workbook(
                        "Ticks",
                        List.of(
                                List.of("time", "symbol", "price"),
                                List.of(Map.entry("h:mm:ss", 0.5), "AAA", 61),
                                List.of(Map.entry("yyyy-mm-dd h:mm", 45789.625), "AAA", 62))));
        IntradayReplay replay = replay("2025-05-12", file);

        assertThat(Stream.of("11:59:59", "12:00:00", "15:00:00").map(time -> at(replay, time)))
                .containsExactly(1000.0, 1010.0, 1020.0);
    }

    @Test
    void everyFaultOfTheFileIsNamedInOnePass() {
        assertThatThrownBy(() -> replay("2025-05-12", HEADER + """
                        10:00:00,AAA,61,
                        09:59:00,AAA,61,
                        25:00:00,AAA,61,
                        2025-05-09 10:00:00,AAA,61,
                        10:00:00,AAA,0,
                        10:00:00,AAA,61,corection
                        """))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(problem -> problem.location().line()
                                        + problem.location().column())
                                .containsExactly("3time", "4time", "5time", "6price", "7kind"))
                .hasMessageContainingAll("09:59:00 is before 10:00:00 on line 2", "Did you mean correction?");
    }

    @Test
    void anUnknownSymbolAndAnUnlikelyPriceAreWarnedOf() throws IOException {
        assertThat(replay("2025-05-12", HEADER + "10:00:00,AAB,61,\n10:00:00,BBB,200,\n")
                        .warnings())
                .extracting(Problem::check)
                .containsExactly("unknown_symbol", "spike");
    }

    @Test
    void theCommandWritesEverySecondAndRefusesADayWithNoKnownOpen() throws IOException {
        Path trades = Files.writeString(workspace.write().resolve("ticks.csv"), HEADER + "09:30:01,AAA,61,\n");
        Path out = folder.resolve("out");

        assertThat(CommandRun.of("intraday", folder, "--date", "2025-05-12", "--trades", trades, "--out", out)
                        .status())
                .isZero();
        assertThat(Files.readAllLines(out.resolve("intraday.csv")))
                .hasSize(1 + 27_960)
                .startsWith("time,price_return,total_return,net_total_return", "09:30:01,1010,1010,1010")
                .endsWith("17:16:00,1010,1010,1010");
        for (String date : List.of("2025-05-01", "2025-05-10", "2025-05-13")) {
            assertThat(CommandRun.of("intraday", folder, "--date", date, "--trades", trades)
                            .status())
                    .isEqualTo(2);
        }
    }

    @Test
    void aDeletionPriceCountsThoughAMergerIsListedBesideIt() throws IOException {
        workspace
                .action("2025-05-07", "BBB", "merger", "other_symbol=AAA")
                .action("2025-05-07", "BBB", "delete", "price=15");
        IntradayReplay replay = replay("2025-05-06", HEADER + "12:00:00,AAA,60,\n");

        assertThat(at(replay, "17:15:59")).isCloseTo(1000, EXACT);
        assertThat(at(replay, "17:16:00")).isCloseTo(900, EXACT); // (100 × $60 + 200 × $15) / 10
    }

    @Test
    void onAShortDayTradesCountUntilOneAndCorrectionsAsLongAsEver() throws IOException {
        workspace.index("comp-2012", "2025-11-25").days("2025-11-25", "2025-11-26");
        IntradayReplay replay =
                replay("2025-11-28", HEADER + "13:00:00,AAA,61,\n13:00:01,AAA,70,\n17:15:00,AAA,62,correction\n");

        assertThat(Stream.of("16:00:00", "17:16:00").map(time -> at(replay, time)))
                .containsExactly(1010.0, 1020.0);
        assertThat(replay.describeCounts()).contains("1 too late", "ends at 13:00");
    }

    @Test
    void noTradeCountsAfterItsSecuritysOfficialClose() throws IOException {
        IntradayReplay replay = replay(
                "2025-05-12",
                HEADER + "08:00:00,BBB,20,close\n15:00:00,AAA,61,close\n15:30:00,AAA,70,\n15:30:00,BBB,21,\n");

        assertThat(at(replay, "17:16:00")).isEqualTo(1030); // (6,100 + 4,200) / 10
    }
}
