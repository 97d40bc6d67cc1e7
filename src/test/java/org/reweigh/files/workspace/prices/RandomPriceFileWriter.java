package org.reweigh.files.workspace.prices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.reweigh.core.market.prices.PriceSeries;

/** Writes random price files that are mostly plain, in any format, with occasional oddities and errors. */
public final class RandomPriceFileWriter {
    private static final List<String> SYMBOLS = List.of(
            "A",
            "A,B",
            "A;B",
            "SEVEN77",
            "brk.b",
            "0700",
            "EIGHT888",
            "FIFTEEN.CHARS.X",
            "SIXTEEN.CHARS.XY",
            "ABC US Equity",
            "'=X",
            "É",
            "NA");
    private static final List<String> DATES = List.of(
            "uuuu-MM-dd", "uuuu-MM-dd", "uuuuMMdd", "dd/MM/uuuu", "M/d/uu", "dd-MMM-uu", "uuuu-MM-dd '16:00:00-05:00'");
    private static final List<String> ODD_NUMBERS = List.of(
            "",
            "0",
            "-0",
            "N/A",
            "null",
            " 7 ",
            "$12",
            "$",
            "1.250",
            "1,250",
            "0,250",
            "12,34",
            "1,234.5",
            "1.234,5",
            "5.",
            ".5",
            "5,",
            "1e3",
            "-4",
            "12x",
            "1234,567",
            "3000000000",
            "12345678",
            "123456789",
            "1234567.",
            "123456.7",
            "1234567.8",
            "12345678.9",
            "1.234567",
            "1.2345678",
            "0.0000001",
            "9".repeat(45),
            "1'000",
            "\"");
    private static final List<String> ODD_LINES = List.of(
            "",
            "Total,,5,5",
            "Source: a vendor",
            "2025-05-06",
            "\"never closed",
            "2025-05-06,\"TWO\nLINES\",5,5",
            "\r",
            "2025-02-30,A,5,5",
            "1960-01-04,A,5,5",
            "2025-05-06,,5,5",
            "2025-05-06,A,5,5,5,5",
            "2025-05-06 09:30,A,5,5");

    private final Random random;
    private final String separator;
    private final String lineEnd;
    private final DateTimeFormatter dates;
    private final boolean decimalComma;
    private final boolean quotes;
    private final int oddity;

    RandomPriceFileWriter(Random random) {
        this.random = random;
        separator = pick(List.of(",", ",", ";", "\t", "|"));
        lineEnd = pick(List.of("\n", "\n", "\r\n", "\r\n", "," + "\n", "\r"));
        dates = DateTimeFormatter.ofPattern(pick(DATES), Locale.ENGLISH);
        decimalComma = random.nextInt(4) == 0;
        quotes = random.nextInt(4) == 0;
        oddity = pick(List.of(15, 100, 1_000_000));
    }

    /** A file with a row for each price, with a column for each symbol, or of one symbol. */
    String text(int days) {
        int shape = random.nextInt(4);
        List<String> columns = new ArrayList<>(
                shape == 0
                        ? List.of("date", "AAA", "BBB", "CCC")
                        : shape == 1
                                ? List.of("date", "close", "volume", "note")
                                : List.of("date", "symbol", "close", "volume"));
        Collections.shuffle(columns.subList(shape == 0 ? 1 : 0, columns.size()), random);
        StringBuilder text = new StringBuilder(pick(List.of("", "", "\uFEFF", "Daily prices\n\n")));
        text.append(String.join(separator, columns)).append(lineEnd);
        for (int day = 0; day < days; day++) {
            LocalDate date = LocalDate.of(2025, 5, 1).plusDays(isOdd() ? random.nextInt(days) : day);
            for (String symbol : shape < 2 ? List.of("") : SYMBOLS) {
                String line = columns.stream()
                        .map(column -> cell(column, date, symbol))
                        .collect(Collectors.joining(separator));
                text.append(line).append(lineEnd);
                if (isOdd()) {
                    text.append(pick(List.of(
                            line, line.replace("16:", "17:"), pick(ODD_LINES).replace(",", separator))));
                    text.append(lineEnd);
                }
            }
        }
        return text.substring(0, text.length() - random.nextInt(2));
    }

    private String cell(String column, LocalDate date, String symbol) {
        String text = switch (column) {
            case "date" -> dates.format(date);
            case "symbol" -> symbol;
            case "note" -> pick(List.of("", "a note", "é!"));
            case "volume" -> isOdd() ? pick(ODD_NUMBERS) : String.valueOf(random.nextInt(2_000_000));
            default -> isOdd() ? pick(ODD_NUMBERS) : close();
        };
        return quotes || text.contains(separator) || isOdd() ? '"' + text + '"' : text;
    }

    private String close() {
        boolean precise = random.nextInt(20) == 0;
        String plain = new BigDecimal(new BigInteger(precise ? 70 : 18, random), random.nextInt(precise ? 18 : 4))
                .toPlainString();
        return decimalComma ? plain.replace('.', ',') : plain;
    }

    private boolean isOdd() {
        return random.nextInt(oddity) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Everything that a reading gives, to the bit. */
    public static List<Object> describe(ParsedPriceFiles prices) {
        List<Object> all = new ArrayList<>(prices.problems().list());
        all.add(prices.hasVolumes());
        for (ParsedPriceFiles.Symbol symbol : prices.symbols()) {
            PriceSeries series = symbol.series();
            all.add(List.of(symbol.name(), symbol.firstRow(), symbol.clashes()));
            for (int row = 0; row < series.size(); row++) {
                all.add(List.of(series.day(row), series.close(row), series.volume(row)));
            }
        }
        return all;
    }
}
