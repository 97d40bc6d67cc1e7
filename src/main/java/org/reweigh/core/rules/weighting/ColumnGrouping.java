package org.reweigh.core.rules.weighting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.CellText;

/** Groups securities by the value of a universe column, ignoring letter case and spacing. */
public record ColumnGrouping(String column) {
    /** Groups by issuer. A security with no issuer forms its own group. */
    public static final ColumnGrouping ISSUER = new ColumnGrouping("issuer");

    /** Each security's group, spelled as in its first member; empty where the value is unknown. */
    public List<String> groupNames(List<Security> securities, int day) {
        Map<String, String> spellings = new HashMap<>();
        return securities.stream()
                .map(security -> {
                    String value = value(security, day);
                    String key = isIssuer() ? security.issuerKey(day) : CellText.groupKey(value);
                    return spellings.computeIfAbsent(key, first -> value);
                })
                .toList();
    }

    /** For each group, its members' indexes in the list. Groups are in order of first appearance. */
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
