package org.reweigh.samples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Simulates a sample's companies, and gives the text of its files. */
final class SampleFiles {
    private final SamplePlan sample;
    private final int firstDay;
    private final int lastDay;
    private final Map<InventedCompany, CompanyPriceHistory> tracks = new LinkedHashMap<>();

    private SampleFiles(SamplePlan sample) {
        this.sample = sample;
        this.firstDay = SampleCalendar.of(sample.span.firstPrice());
        this.lastDay = SampleCalendar.of(sample.span.lastPrice());
        sample.companies.stream()
                .sorted(Comparator.comparing(company -> company.symbol))
                .forEach(company -> tracks.put(company, new CompanyPriceHistory(company)));
        tracks.forEach((company, track) -> company.deal.ifPresent(deal -> deal.buyer()
                .ifPresentOrElse(
                        buyer -> track.followShareOffer(deal.announced(), tracks.get(buyer)),
                        () -> track.followCashOffer(deal.announced()))));
    }

    /** Each file's text by its name; that of a gzipped file is not yet compressed. */
    static Map<String, String> of(SamplePlan sample) {
        SampleFiles played = new SampleFiles(sample);
        Map<String, String> files = new TreeMap<>();
        files.put("workspace.json", played.settings());
        files.put("universe.csv", played.universe());
        files.put("prices.csv.gz", played.prices());
        files.put("actions.csv", played.actions());
        sample.scenarios.forEach((name, json) -> files.put("scenarios/" + name + ".json", json));
        if (!sample.constituents.isEmpty()) {
            files.put(
                    "constituents.csv",
                    table("index,symbol", sample.constituents.stream().sorted().toList()));
        }
        if (!sample.decisions.isEmpty()) {
            files.put("decisions.csv", table("index,review,symbol,decision,reason,by", sample.decisions));
        }
        if (sample.folder.equals("regional-banks")) {
            files.put(
                    "trades-" + sample.span.lastPrice() + ".csv",
                    table("time,symbol,price,kind", DayOfTrades.rows(played.tracks, played.lastDay)));
        }
        return files;
    }

    private String settings() {
        String indexes = sample.indexes.entrySet().stream()
                .map(index ->
                        "    { \"id\": \"%s\", \"methodology\": \"%s\", \"base_date\": \"%s\", \"base_value\": 1000%s }"
                                .formatted(
                                        index.getKey(),
                                        index.getValue(),
                                        sample.span.base(),
                                        sample.committee.isEmpty()
                                                ? ""
                                                : ",\n      \"committee\": " + sample.committee))
                .collect(Collectors.joining(",\n"));
        return """
                {
                  "format": 1,
                  "name": "%s",
                  "indexes": [
                %s
                  ]
                }
                """.formatted(sample.name, indexes);
    }

    private String universe() {
        List<String> rows = new ArrayList<>();
        tracks.forEach((company, track) -> {
            Map<String, String> state = new HashMap<>(sample.columns);
            company.facts.forEach((changed, facts) -> {
                state.putAll(facts);
                int day = Math.max(changed, company.firstDay);
                List<String> cells = new ArrayList<>(List.of(
                        company.symbolOn(day),
                        day == 0 ? "" : SampleCalendar.date(day).toString(),
                        state.get("name"),
                        SampleNumberFormats.whole(track.shares[day])));
                sample.columns.keySet().forEach(column -> cells.add(state.get(column)));
                if (changed == 0 || facts.keySet().stream().anyMatch(this::isWritten)) {
                    rows.add(String.join(",", cells));
                }
            });
        });
        return table("symbol,as_of,name,shares_outstanding," + String.join(",", sample.columns.keySet()), rows);
    }

    private boolean isWritten(String column) {
        return column.equals("name") || sample.columns.containsKey(column);
    }

    private String prices() {
        List<String> dates = IntStream.rangeClosed(0, lastDay)
                .mapToObj(day -> SampleCalendar.date(day).toString())
                .toList();
        List<String> rows = new ArrayList<>();
        tracks.forEach((company, track) -> {
            long[] volumes = VolumeGenerator.of(track);
            for (int day = Math.max(firstDay, company.firstDay); day <= lastDay && day < company.silentFrom(); day++) {
                rows.add(dates.get(day) + "," + company.symbolOn(day) + ","
                        + SampleNumberFormats.dollars(track.closes[day]) + "," + volumes[day]);
            }
        });
        return table("date,symbol,close,volume", rows);
    }

    private String actions() {
        return table(
                ActionRows.HEADER,
                tracks.values().stream()
                        .flatMap(track -> ActionRows.of(track, firstDay, lastDay).stream())
                        .sorted()
                        .toList());
    }

    private static String table(String header, List<String> rows) {
        return header + "\n" + String.join("\n", rows) + "\n";
    }
}
