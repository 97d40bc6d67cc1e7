package org.reweigh.tools;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;

/** A clean invented market of any size, for timing: the same one for the same size. It has one index of each kind. */
final class InventedMarket {
    private static final int DAYS_A_QUARTER = 63;

    final List<LocalDate> days = new ArrayList<>();
    final String[] symbols;

    /** By security and day. */
    final int[][] cents;

    final int[][] volumes;
    private final StringBuilder universe = new StringBuilder(
            "symbol,name,security_type,exchange,shares_outstanding,free_float,industry,listed_on,in_abaq,in_nqusb,"
                    + "cash,long_term_debt,return_on_equity,dual_listed_since,pending_deal,bankrupt\n");
    private final List<StringBuilder> actionsByDay = new ArrayList<>();

    /** It needs two years at least, which end with 2025. */
    InventedMarket(int securities, int years) {
        TradingCalendar calendar = TradingCalendar.of(TradingCalendar.Kind.NASDAQ, List.of());
        IntStream.range(2026 - years, 2026).forEach(year -> days.addAll(calendar.daysOf(year)));
        days.forEach(day -> actionsByDay.add(new StringBuilder()));
        symbols = new String[securities];
        cents = new int[securities][days.size()];
        volumes = new int[securities][days.size()];
        for (int id = 0; id < securities; id++) {
            symbols[id] = "Z" + Integer.toString(36 * 36 + id, 36).toUpperCase(Locale.ROOT);
            invent(id, new SplittableRandom(id));
        }
    }

    /** A price that swings around its start. Each quarter most pay a dividend, and many issue or buy back shares. */
    private void invent(int id, SplittableRandom random) {
        double level = random.nextDouble(10, 250);
        long shares = (long) (Math.exp(random.nextDouble(19, 26)) / level);
        double worth = shares * level;
        universe.append(String.format(
                Locale.ROOT,
                "%s,Invented %d,common,NASDAQ,%d,0.85,Sector %d,1971-01-04,%b,true,%.0f,%.0f,%.2f,,,\n",
                symbols[id],
                id,
                shares,
                id % 12,
                id % 10 == 3,
                worth * random.nextDouble(0.05, 0.5),
                worth * random.nextDouble(0.35),
                random.nextDouble(0.06, 0.45)));
        double swing = 0;
        for (int day = 0; day < days.size(); day++) {
            if (day > 0 && (day + id) % DAYS_A_QUARTER == 0) {
                if (id % 4 > 0) {
                    act(day, id, "dividend,," + BigDecimal.valueOf(1 + cents[id][day - 1] / 200, 2) + ",");
                }
                if (level > 120 && random.nextInt(80) == 0) {
                    level /= 2;
                    shares *= 2;
                    act(day, id, "split,2,,");
                } else if (random.nextInt(5) < 2) {
                    shares += (long) (shares * random.nextDouble(-0.03, 0.035));
                    act(day, id, "share_change,,," + shares);
                }
            }
            swing = 0.998 * swing + random.nextDouble(-0.02, 0.02);
            cents[id][day] = (int) (100 * level * Math.exp(swing));
            volumes[id][day] = random.nextInt((int) Math.min(1e9, 100 + shares / 100.0));
        }
    }

    private void act(int day, int id, String terms) {
        actionsByDay.get(day).append(days.get(day) + "," + symbols[id] + "," + terms + "\n");
    }

    /** Writes all but the prices. */
    void writeTables(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("universe.csv"), universe);
        Files.writeString(
                folder.resolve("actions.csv"),
                "ex_date,symbol,type,ratio,amount,shares\n" + String.join("", actionsByDay));
        String index = "{\"id\": \"%s\", \"methodology\": \"%s\", \"base_date\": \"%s\", \"base_value\": 1000}";
        Files.writeString(
                folder.resolve("workspace.json"),
                "{\"format\": 1, \"name\": \"An invented market\", \"indexes\": [%s, %s, %s]}\n"
                        .formatted(
                                index.formatted("COMP", "comp-2012", days.get(70)),
                                index.formatted("ABQI", "abqi-2020", days.get(70)),
                                index.formatted("CAPST", "nqcapst-2013", days.get(270))));
    }
}
