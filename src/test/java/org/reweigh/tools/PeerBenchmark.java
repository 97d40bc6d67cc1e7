package org.reweigh.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.core.market.Market;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.RetryingFiles;

/**
 * Times Reweigh beside DuckDB and pandas: {@code LAUNCHER FOLDER SECURITIES YEARS RUNS DUCKDB_JAR}. The peers do far less: pandas
 * only reads the files, and DuckDB loads the prices and sums each day.
 */
public final class PeerBenchmark {
    private static final int SCREENER_DAYS = 77;
    private static final int SCREENER_SYMBOLS = 4_600;
    private static final String READ_WITH_PANDAS =
            "import pandas, sys\nfor name in sys.argv[1:]: pandas.read_csv(name)";

    private final String launcher;
    private final Path folder;
    private final Path market;
    private final Map<String, List<TimedProcess>> taken = new LinkedHashMap<>();

    private PeerBenchmark(String launcher, Path folder) {
        this.launcher = launcher;
        this.folder = folder;
        market = folder.resolve("market");
    }

    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        if (args[0].equals("duckdb")) {
            sumEachDay(Path.of(args[1]));
            return;
        }
        PeerBenchmark benchmark = new PeerBenchmark(args[0], Path.of(args[1]));
        int securities = Integer.parseInt(args[2]);
        int years = Integer.parseInt(args[3]);
        benchmark.writeMarket("market", securities, years);
        benchmark.writeMarket("fewer-securities", Math.max(1, securities / 10), years);
        benchmark.writeMarket("fewer-years", securities, Math.max(2, years / 5));
        List<Path> screeners = benchmark.writeScreeners();
        benchmark.writeNextDay();
        for (int run = 0; run < Integer.parseInt(args[4]); run++) {
            benchmark.takeTurns(screeners, args[5]);
        }
        benchmark.print();
    }

    private static void sumEachDay(Path market) throws SQLException {
        String query =
                "select date, sum(close * shares_outstanding) from prices join read_csv('%s') using (symbol) group by date order by date"
                        .formatted(market.resolve("universe.csv"));
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute("create table prices as from read_csv('" + market.resolve("prices.csv") + "')");
            try (ResultSet days = statement.executeQuery(query)) {
                while (days.next()) {
                    System.out.println(days.getDouble(2));
                }
            }
        }
    }

    private void writeMarket(String name, int securities, int years) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            RetryingFiles.clearUp(folder.resolve(name));
        }
        InventedMarket invented = new InventedMarket(securities, years);
        invented.writeTables(folder.resolve(name));
        PriceFileForm.BY_DATE.write(invented, folder.resolve(name));
    }

    private List<Path> writeScreeners() {
        InventedScreener screener = new InventedScreener(folder.resolve("screeners"));
        Random random = new Random(1);
        double[] closes = random.doubles(SCREENER_SYMBOLS, 2, 200).toArray();
        for (int at = 0; at < closes.length; at++) {
            screener.list(
                    "S" + at,
                    "Invented Holdings Number " + at + " Inc. Common Stock",
                    closes[at],
                    1e6 + random.nextInt(1 << 28));
        }
        for (int day = 0; day < SCREENER_DAYS; day++) {
            screener.days(1);
            for (int at = 0; at < closes.length; at++) {
                double previous = closes[at] * (random.nextInt(250) == 0 ? 0.99 : 1);
                closes[at] = Math.rint(previous * (100 + random.nextGaussian())) / 100;
                screener.trade("S" + at, previous, closes[at]);
            }
        }
        return screener.files();
    }

    /** Repeats the last day's prices under the next trading day. */
    private void writeNextDay() throws IOException {
        Market loaded = Workbench.open(market, ProgressListener.NONE).market();
        int last = loaded.lastDay();
        Files.writeString(
                folder.resolve("next-day.csv"),
                loaded.securities().stream()
                        .filter(security -> security.exists(last + 1) && security.price(last) > 0)
                        .map(security -> loaded.date(last + 1) + "," + security.symbol(last) + ","
                                + security.price(last) + ",1000\n")
                        .collect(Collectors.joining("", "date,symbol,close,volume\n", "")));
    }

    private void takeTurns(List<Path> screeners, String duckDbJar) throws IOException, InterruptedException {
        Path cache = Files.createDirectories(folder.resolve("cache"));
        Path composite = folder.resolve("composite");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        time(
                "duckdb",
                java,
                "-cp",
                duckDbJar + File.pathSeparator + System.getProperty("java.class.path"),
                PeerBenchmark.class.getName(),
                "duckdb",
                market);
        time("pandas", "python3", "-c", READ_WITH_PANDAS, market.resolve("prices.csv"));
        for (String job : List.of("first market", "again market", "first fewer-securities", "first fewer-years")) {
            time(
                    job,
                    launcher,
                    "history",
                    folder.resolve(job.substring("first ".length())),
                    "--index",
                    "COMP",
                    "--out",
                    folder.resolve("out"));
        }
        time("one more day", launcher, "import", market, folder.resolve("next-day.csv"));
        time("removing it", launcher, "imports", market, "--remove", "next-day.csv");
        time("new workspace", launcher, "new", composite, "--methodology", "comp-2012", "--base-date", "2025-05-01");
        time("screeners", launcher, "import", composite, folder.resolve("screeners"), "--set", "exchange=NASDAQ");
        time(
                "pandas screeners",
                Stream.concat(Stream.of("python3", "-c", READ_WITH_PANDAS), screeners.stream())
                        .toArray());
        RetryingFiles.clearUp(composite);
        RetryingFiles.clearUp(cache);
    }

    private void time(String job, Object... command) throws IOException, InterruptedException {
        List<String> words = Stream.of(command)
                .map(String::valueOf)
                .map(word -> word.equals("python3") ? System.getenv().getOrDefault("PYTHON", word) : word)
                .toList();
        taken.computeIfAbsent(job, first -> new ArrayList<>()).add(TimedProcess.run(words, folder.resolve("cache")));
    }

    private void print() {
        taken.forEach((job, runs) -> System.out.printf(Locale.ROOT, "%-24s %s%n", job, TimedProcess.summary(runs)));
        for (String pair : List.of(
                "first market/duckdb",
                "again market/duckdb",
                "one more day/duckdb",
                "screeners/pandas screeners",
                "first market/first fewer-securities",
                "first market/first fewer-years")) {
            List<TimedProcess> one = taken.get(pair.split("/")[0]);
            List<TimedProcess> other = taken.get(pair.split("/")[1]);
            System.out.printf(
                    Locale.ROOT,
                    "%-40s time %5.2f  memory %5.2f%n",
                    pair,
                    TimedProcess.medianSeconds(one) / TimedProcess.medianSeconds(other),
                    (double) TimedProcess.peakMegabytes(one) / TimedProcess.peakMegabytes(other));
        }
    }
}
