package org.reweigh.core.rules.weighting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;

/** Sorts securities into groups by a universe column. Letter case doesn't part a group. */
public record ColumnGrouping(String column) {
    /** A security with no issuer is its own. */
    public static final ColumnGrouping ISSUER = new ColumnGrouping("issuer");

    /** Each one's group, spelled as the first of them spells it; empty where it is unknown. */
    public List<String> groupNames(List<Security> securities, int day) {
        Map<String, String> spellings = new HashMap<>();
        return securities.stream()
                .map(security -> value(security, day))
                .map(value -> spellings.computeIfAbsent(value.toLowerCase(Locale.ROOT), key -> value))
                .toList();
    }

    /** The places in the list that each group has, in order of its first. */
    public Map<String, List<Integer>> positionsByGroup(List<Security> securities, int day) {
        List<String> groups = groupNames(securities, day);
        return IntStream.range(0, groups.size())
                .boxed()
                .collect(Collectors.groupingBy(groups::get, LinkedHashMap::new, Collectors.toList()));
    }

    /** The columns that the data must have. */
    public Set<String> columns() {
        return isIssuer() ? Set.of() : Set.of(column);
    }

    /** Its name inside a sentence. */
    public String label() {
        return column.replace('_', ' ');
    }

    private String value(Security security, int day) {
        if (UniverseColumnType.of(column) == UniverseColumnType.YES_NO) {
            return security.flag(column, day) ? "yes" : "no";
        }
        return isIssuer() ? security.issuer(day) : security.text(column, day);
    }

    private boolean isIssuer() {
        return column.equals(ISSUER.column);
    }
}
