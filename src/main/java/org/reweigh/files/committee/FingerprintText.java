package org.reweigh.files.committee;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.disk.Sha256;

/**
 * The text whose SHA-256 is a review's fingerprint. Each line has a part, an item and a value, separated by tabs.
 * Stored approvals depend on every character: see {@link FingerprintTextWriter}.
 */
public record FingerprintText(String text) {
    static final String FIRST_LINE = "Reweigh fingerprint, format 1";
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
