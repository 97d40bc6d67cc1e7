package org.reweigh.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class TableReaderPropertiesTest {
    private static final List<String> SYMBOLS = List.of("0700", "BRK.B", "NA", "NULL", "ON", "TRUE");
    private static final int FIRST_DAY = TestWorkspace.day("2025-05-05");

    private TextWorkspace folder;

    /** What was written, in the words of {@link #describe}. */
    private final List<String> written = new ArrayList<>();

    @BeforeTry
    void start() throws IOException {
        folder = new TextWorkspace(Files.createTempDirectory("reweigh-test")).settings("");
        written.clear();
    }

    @AfterTry
    void remove() throws IOException {
        try (Stream<Path> all = Files.walk(folder.path())) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
    }

    private RandomFormatWriter writeMarket(Random random) throws IOException {
        RandomFormatWriter forms = new RandomFormatWriter(random, folder);
        List<List<Object>> universe = new ArrayList<>();
        List<List<Object>> actions = new ArrayList<>();
        List<List<Object>> prices = new ArrayList<>();
        boolean ownFiles = random.nextInt(4) == 0;
        boolean wide = !ownFiles && random.nextInt(3) == 0;
        int days = 1 + random.nextInt(10);
        List<List<Object>> grid = new ArrayList<>();
        IntStream.range(0, days)
                .forEach(day -> grid.add(new ArrayList<>(List.of(TestWorkspace.CALENDAR.date(FIRST_DAY + day)))));
        for (String symbol : SYMBOLS) {
            BigDecimal shares = BigDecimal.valueOf(1 + random.nextInt(5_000_000));
            BigDecimal amount = BigDecimal.valueOf(1 + random.nextInt(2_000), 3);
            LocalDate exDate = TestWorkspace.CALENDAR.date(FIRST_DAY + random.nextInt(10));
            String name = "Crédit \"" + symbol + "\", S.A.; Nord";
            boolean options = random.nextBoolean();
            universe.add(List.of(symbol, name, shares, options));
            actions.add(List.of(exDate, symbol, "Dividend", amount));
            written.add(List.of(symbol, name, shares.doubleValue(), options, exDate, amount.doubleValue())
                    .toString());
            List<List<Object>> own = new ArrayList<>();
            for (List<Object> day : grid) {
                BigDecimal close = BigDecimal.valueOf(1 + random.nextInt(200_000), random.nextInt(4));
                BigDecimal volume = BigDecimal.valueOf(wide ? 0 : random.nextInt(2_000_000));
                day.add(close);
                own.add(List.of(day.get(0), close, volume));
                prices.add(List.of(day.get(0), symbol, close, volume));
                written.add(List.of(day.get(0), close.doubleValue(), volume.doubleValue())
                        .toString());
            }
            if (ownFiles) {
                forms.write("prices/" + symbol, List.of("date", "close", "volume"), own);
            }
        }
        forms.write("universe", List.of("symbol", "name", "shares_outstanding", "options"), universe);
        forms.write("actions", List.of("ex_date", "symbol", "type", "amount"), actions);
        if (wide) {
            forms.write(
                    "prices", Stream.concat(Stream.of("date"), SYMBOLS.stream()).toList(), grid);
        } else if (!ownFiles) {
            forms.write("prices", List.of("date", "symbol", "close", "volume"), prices);
        }
        return forms;
    }

    private static List<String> describe(Market market) {
        List<String> lines = new ArrayList<>();
        for (Security security : market.securities()) {
            security.actions()
                    .forEach(action -> lines.add(List.of(
                                    security,
                                    security.name(0),
                                    security.shares(0),
                                    security.flag("options", 0),
                                    action.exDate(),
                                    action.amount())
                            .toString()));
            PriceSeries trades = security.prices();
            for (int row = 0; row < trades.size(); row++) {
                lines.add(List.of(market.date(trades.day(row)), trades.close(row), trades.volume(row))
                        .toString());
            }
        }
        return lines;
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void aMarketInAnyFormReadsBackTheSameOrAsksForItsNotation(@ForAll long seed) throws IOException {
        RandomFormatWriter forms = writeMarket(new Random(seed));
        Workspace workspace;
        try {
            workspace = folder.load();
        } catch (ProblemException refusal) {
            assertThat(refusal.problems())
                    .as(refusal.getMessage())
                    .extracting(Problem::check)
                    .containsOnly("ambiguous");
            forms.stateFormats();
            workspace = folder.load();
        }
        assertThat(describe(workspace.market())).isEqualTo(written);
        assertThat(workspace.warnings()).isEmpty();
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveAResultOrAnErrorThatNamesAFile(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        writeMarket(random).stateFormats();
        folder.put("holidays.csv", "date\n2025-06-02\n")
                .put("corrections.csv", "date,symbol,close,reason,by\n2025-05-05,ON,5,Typo,Me\n")
                .put("constituents.csv", "index,symbol,weight\nX,ON,0.5\nX,NA,0.5\n")
                .put("decisions.csv", "index,review,symbol,decision\n");
        for (Map.Entry<String, String> file : folder.files().entrySet()) {
            byte[] sound = file.getValue().getBytes(StandardCharsets.ISO_8859_1);
            if (sound.length == 0) {
                continue;
            }
            byte[] damaged = Arrays.copyOf(sound, random.nextInt(3) == 0 ? random.nextInt(sound.length) : sound.length);
            for (int i = random.nextInt(4); i >= 0 && damaged.length > 0; i--) {
                damaged[random.nextInt(damaged.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : ",;\"\n0-.e".charAt(random.nextInt(8)));
            }
            try {
                folder.put(file.getKey(), damaged).open().dataWarnings();
            } catch (ProblemException refusal) {
                assertThat(refusal.problems())
                        .filteredOn(Problem::isError)
                        .isNotEmpty()
                        .allMatch(problem -> !problem.location().file().isEmpty());
            }
            folder.put(file.getKey(), sound);
        }
    }
}
