package org.reweigh.files.importing.screener.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.core.text.CellText;

/** Finds the classes of one company that each show the whole company's share count. */
public final class ShareClassFinder {
    private static final Set<String> TYPES = Set.of("common", "ordinary", "tracking");
    private static final Pattern CLASS = Pattern.compile(
            "(?i)[ ,(-]+(class|cl|series|common|ordinary|capital stock|(non[ -]?|subordinate |special )?voting)\\b.*");
    private static final Pattern LEGAL_FORM = Pattern.compile(
            "(?i)[ ,]+(inc|incorporated|corp|corporation|co|company|ltd|limited|plc|n\\.?v|s\\.?a)\\b\\.?");
    private static final double SAME = 0.03;

    /** Classes that have shared a count go on doing so while the screener updates one before the other. */
    private static final double STILL_SAME = 0.25;

    private ShareClassFinder() {}

    /** The company's name in a security's name; empty for a kind of security that has no classes. */
    static String companyOf(String name, String type) {
        return TYPES.contains(type)
                ? CLASS.matcher(name.replace('\u00A0', ' ')).replaceFirst("").strip()
                : "";
    }

    /** What the names of one company's classes have in common. */
    public static String companyKey(String securityName) {
        return keyOf(companyOf(securityName, "common"));
    }

    static String keyOf(String company) {
        return CellText.matchKey(LEGAL_FORM.matcher(company).replaceAll(""));
    }

    /** Splits one company's securities into groups with about the same count. */
    static List<List<SymbolMemory>> groups(List<SymbolMemory> company) {
        List<List<SymbolMemory>> groups = new ArrayList<>();
        SymbolMemory before = null;
        for (SymbolMemory each : company.stream()
                .sorted(Comparator.comparingDouble(memory -> memory.counts.accepted()))
                .toList()) {
            if (before == null
                    || !(each.counts.accepted() / before.counts.accepted() - 1
                            <= (each.classes > 1 && before.classes > 1 ? STILL_SAME : SAME))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(each);
            before = each;
        }
        return groups;
    }
}
