package org.reweigh.files.committee;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.cells.CleanFormCodec;

/**
 * The text whose SHA-256 is a review's fingerprint. Each line has a part, an item and a value, separated by tabs.
 * Stored approvals depend on every character: see {@link FingerprintTextWriter}.
 */
public record FingerprintText(String text) {
    static final String FIRST_LINE = "Reweigh fingerprint, format 1";
    private static final String SHARES_OF = "index share count of ";
    private static final Pattern BASKET_ITEM = Pattern.compile("(target weight|weight|index share count) of ");
    private static final int MOST_CAUSES = 20;
    private static final int MOST_RESULTS = 5;

    /** The parts of the text, inputs before results. */
    public enum Part {
        REVIEW("its dates"),
        RULES("the rules"),
        DECISIONS("the decisions"),
        DATA("the data"),
        RESULT("the result");

        private final String words;

        Part(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public String fingerprint() {
        return Sha256.of(text);
    }

    /** A short hash of one part, to tell later which part has changed. */
    public String digest(Part part) {
        return SignOffStatus.shortFingerprint(Sha256.of(lines(part).collect(Collectors.joining("\n"))));
    }

    private Stream<String> lines(Part part) {
        String start = EnglishText.id(part) + "\t";
        return text.lines().filter(line -> line.startsWith(start));
    }

    private Map<String, String> items(Part part) {
        Map<String, String> items = new LinkedHashMap<>();
        lines(part).map(line -> line.split("\t", 3)).forEach(cells -> items.put(cells[1], cells[2]));
        return items;
    }

    /** Whether another text has the same names, weights and index shares. */
    public boolean hasSameBasket(FingerprintText other) {
        return basket().equals(other.basket());
    }

    /** Whether another text has the same basket, by the same rules and decisions. Other data may differ. */
    public boolean hasSameOutcome(FingerprintText other) {
        return hasSameBasket(other)
                && items(Part.RULES).equals(other.items(Part.RULES))
                && items(Part.DECISIONS).equals(other.items(Part.DECISIONS));
    }

    private Map<String, String> basket() {
        Map<String, String> items = items(Part.RESULT);
        items.entrySet()
                .removeIf(item -> item.getValue().equals("0")
                        || !BASKET_ITEM.matcher(item.getKey()).lookingAt());
        return items;
    }

    /** The constituents by symbol, to the nine digits that the text has. */
    Map<String, ApprovedBasket.Position> positions() {
        Map<String, String> basket = basket();
        Map<String, ApprovedBasket.Position> positions = new TreeMap<>();
        basket.forEach((item, value) -> {
            if (item.startsWith(SHARES_OF)) {
                String symbol = item.substring(SHARES_OF.length());
                positions.put(
                        symbol,
                        new ApprovedBasket.Position(
                                Double.parseDouble(value),
                                Double.parseDouble(basket.getOrDefault("weight of " + symbol, "0")),
                                Double.NaN));
            }
        });
        return positions;
    }

    /** The closes of a day that it has, by symbol. */
    Map<String, Double> closes(LocalDate date) {
        Pattern close = Pattern.compile("close of (.*) on " + date);
        Map<String, Double> closes = new HashMap<>();
        items(Part.DATA)
                .forEach((item, value) -> close.matcher(item)
                        .results()
                        .forEach(found -> closes.put(found.group(1), CleanFormCodec.parseNumber(value))));
        return closes;
    }

    List<String> excluded() {
        return items(Part.DECISIONS).entrySet().stream()
                .filter(item -> item.getValue().startsWith("exclude"))
                .map(item -> item.getKey().replaceAll("^decision on | \\(gone\\)$", ""))
                .toList();
    }

    /** A sentence for each difference from another text. Beyond a limit, the rest are counted. */
    public List<String> changesTo(FingerprintText now) {
        List<String> all = new ArrayList<>();
        for (Part part : Part.values()) {
            Map<String, String> before = items(part);
            Map<String, String> after = now.items(part);
            List<String> changes = Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(item -> !Objects.equals(before.get(item), after.get(item)))
                    .map(item -> "The " + item + " was " + before.getOrDefault(item, "absent") + ", and is now "
                            + after.getOrDefault(item, "absent") + ".")
                    .toList();
            int most = part == Part.RESULT ? MOST_RESULTS : MOST_CAUSES;
            changes.stream().limit(most).forEach(all::add);
            if (changes.size() > most) {
                all.add("And " + NumberFormats.count(changes.size() - most, "more change", "more changes") + " in "
                        + part.words() + ".");
            }
        }
        return all;
    }
}
