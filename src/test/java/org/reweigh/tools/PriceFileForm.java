package org.reweigh.tools;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** The forms in which the benchmark writes the same prices. */
enum PriceFileForm {
    BY_DATE,
    BY_SYMBOL,
    GZIPPED,
    /** Windows line ends, and every cell in quotes. */
    QUOTED,
    /** Semicolons, decimal commas, and the day first. */
    EUROPEAN,
    FILE_PER_SYMBOL,
    /** A column for each symbol, and no volumes. */
    WIDE;

    void write(InventedMarket market, Path folder) throws IOException {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(this == EUROPEAN ? "dd.MM.uuuu" : "uuuu-MM-dd", Locale.ROOT);
        List<String> dates = market.days.stream().map(format::format).toList();
        if (this == FILE_PER_SYMBOL) {
            writeEach(market, dates, Files.createDirectories(folder.resolve("prices")));
            return;
        }
        OutputStream file = Files.newOutputStream(folder.resolve(this == GZIPPED ? "prices.csv.gz" : "prices.csv"));
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                this == GZIPPED ? new GZIPOutputStream(file, 1 << 16) : file, StandardCharsets.UTF_8))) {
            if (this == WIDE) {
                writeWide(market, dates, out);
            } else {
                writeLong(market, dates, out);
            }
        }
    }

    private void writeLong(InventedMarket market, List<String> dates, Writer out) throws IOException {
        int count = market.symbols.length;
        out.write(line("date", "symbol", "close", "volume"));
        for (int row = 0; row < count * dates.size(); row++) {
            int id = this == BY_SYMBOL ? row / dates.size() : row % count;
            int day = this == BY_SYMBOL ? row % dates.size() : row / count;
            out.write(line(
                    dates.get(day), market.symbols[id], close(market.cents[id][day]), "" + market.volumes[id][day]));
        }
    }

    private void writeWide(InventedMarket market, List<String> dates, Writer out) throws IOException {
        out.write("date," + line(market.symbols));
        for (int day = 0; day < dates.size(); day++) {
            out.write(dates.get(day));
            for (int[] cents : market.cents) {
                out.write("," + close(cents[day]));
            }
            out.write('\n');
        }
    }

    private void writeEach(InventedMarket market, List<String> dates, Path folder) throws IOException {
        for (int id = 0; id < market.symbols.length; id++) {
            StringBuilder text = new StringBuilder(line("Date", "Close", "Volume"));
            for (int day = 0; day < dates.size(); day++) {
                text.append(line(dates.get(day), close(market.cents[id][day]), "" + market.volumes[id][day]));
            }
            Files.writeString(folder.resolve(market.symbols[id] + ".csv"), text);
        }
    }

    private String line(String... cells) {
        return this == QUOTED
                ? '"' + String.join("\",\"", cells) + "\"\r\n"
                : String.join(this == EUROPEAN ? ";" : ",", cells) + "\n";
    }

    private String close(int cents) {
        return cents / 100 + (this == EUROPEAN ? "," : ".") + cents / 10 % 10 + cents % 10;
    }
}
