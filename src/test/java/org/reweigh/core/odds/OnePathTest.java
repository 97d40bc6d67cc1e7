package org.reweigh.core.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewSelector;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.InProcessShell;

/** One path against a whole review of files that have that path's prices, which are worked out here from the definition. */
class OnePathTest {
    private static final int SEED = 7;
    private static final int DAYS = 15;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "community-banks, ABQI, 2026-12",
        "regional-banks, KRX, 2026-12",
        "capital-strength, CAPST, 2026-10",
        "large-caps, NDX, 2026-12"
    })
    void onePathEqualsAReviewOfFilesWithItsPrices(String sample, String index, String review) throws IOException {
        Path copy = folder.resolve(sample);
        InProcessShell.copy(Path.of("sample-workspaces", sample), copy);
        Workbench whole = Workbench.open(copy, ProgressListener.NONE);
        ReviewDates dates = new ReviewSelector(whole.index(index), whole.market()).of(review, 0);
        int asOf = dates.referenceDay() - DAYS;
        LocalDate asOfDate = whole.market().date(asOf);
        dropRowsAfter(asOfDate, copy);

        Workbench before = Workbench.open(copy, ProgressListener.NONE);
        ReviewWithHistory today = before.review(before.index(index), review, asOfDate, ProgressListener.NONE);
        Odds odds = OddsSimulation.run(today.history(), today.review(), 1, SEED, ProgressListener.NONE);
        Files.write(Files.createDirectories(copy.resolve("prices")).resolve("path.csv"), path(before.market(), asOf));
        Workbench after = Workbench.open(copy, ProgressListener.NONE);
        ProForma expected = after.review(after.index(index), review, null, ProgressListener.NONE)
                .proForma();

        assertThat(expected.review().asOf()).isEqualTo(dates.referenceDay());
        Map<String, Double> weights = expected.review().weights();
        List<Odds.Row> selected =
                odds.rows().stream().filter(row -> row.probability() == 1).toList();
        assertThat(selected).extracting(row -> row.security().symbol(asOf)).containsExactlyElementsOf(weights.keySet());
        selected.forEach(row -> assertThat(row.weight().median())
                .isCloseTo(weights.get(row.security().symbol(asOf)), within(1e-10)));
        assertThat(odds.turnover().median()).isCloseTo(expected.turnover(), within(1e-10));
        for (Odds.Row row : odds.rows()) {
            Security same = after.market().securities().get(row.security().id());
            expected.review()
                    .screening()
                    .firstFailure(same)
                    .filter(step -> row.probability() == 0)
                    .ifPresent(step ->
                            assertThat(row.decidedBy()).isEqualTo(step.screen().id()));
        }
    }

    /** Takes the rows with a later date out of the prices, the actions and the universe. */
    private static void dropRowsAfter(LocalDate last, Path workspace) throws IOException {
        try (Stream<Path> files = Files.list(workspace)) {
            for (Path file : files.filter(
                            each -> each.getFileName().toString().matches("(prices|actions|universe)\\.csv.*"))
                    .toList()) {
                boolean packed = file.toString().endsWith(".gz");
                List<String> lines;
                try (InputStream in =
                        packed ? new GZIPInputStream(Files.newInputStream(file)) : Files.newInputStream(file)) {
                    lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
                }
                List<String> header = List.of(lines.get(0).split(",", -1));
                int date = Stream.of("date", "ex_date", "as_of")
                        .mapToInt(header::indexOf)
                        .max()
                        .orElseThrow();
                Files.delete(file);
                Files.write(
                        Path.of(file.toString().replace(".gz", "")),
                        Stream.concat(
                                        Stream.of(lines.get(0)),
                                        lines.stream()
                                                .skip(1)
                                                .filter(line ->
                                                        line.split(",", -1)[date].compareTo(last.toString()) <= 0))
                                .toList());
            }
        }
    }

    private static List<String> path(Market market, int asOf) {
        Map<Security, double[]> returns = new HashMap<>();
        for (Security security : market.securities()) {
            double[] logs = IntStream.rangeClosed(asOf - 249, asOf)
                    .mapToDouble(day -> security.isGone(day)
                            ? Double.NaN
                            : Math.log(security.price(day) / security.adjustedPreviousPrice(day)))
                    .toArray();
            double mean = Arrays.stream(logs).filter(Double::isFinite).average().orElse(0);
            returns.put(security, Arrays.stream(logs).map(each -> each - mean).toArray());
        }
        Random random = new Random(SEED);
        int[] drawn = IntStream.generate(() -> random.nextInt(250)).limit(DAYS).toArray();
        List<String> lines = new ArrayList<>(List.of("date,symbol,close,volume"));
        for (Security security : market.securities().stream()
                .filter(each -> each.exists(asOf) && each.price(asOf) > 0)
                .toList()) {
            double close = security.price(asOf);
            for (int step = 0; step < DAYS; step++) {
                int place = drawn[step];
                int day = asOf - 249 + place;
                boolean has = Double.isFinite(returns.get(security)[place]);
                double[] all = has
                        ? new double[0]
                        : returns.values().stream()
                                .mapToDouble(each -> each[place])
                                .filter(Double::isFinite)
                                .sorted()
                                .toArray();
                close *= Math.exp(
                        has ? returns.get(security)[place] : (all[(all.length - 1) / 2] + all[all.length / 2]) / 2);
                double volume = has
                        ? WindowMeasures.shareVolume(security, day, day)
                                * WindowMeasures.splitFactorsSince(security, day, asOf)[0]
                        : WindowMeasures.shareVolume(security, asOf - 249, asOf);
                lines.add(market.date(asOf + 1 + step) + "," + security.symbol(asOf) + "," + close + ","
                        + BigDecimal.valueOf(volume).toPlainString());
            }
        }
        return lines;
    }
}
