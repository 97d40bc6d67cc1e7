package org.reweigh.core.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.text.CellText;

/** Finds securities by any symbol that they have had, whatever its case and punctuation. It is filled at first use. */
final class SecuritiesBySymbol {
    private final List<Security> securities;
    private final Map<String, List<Integer>> ids = new HashMap<>();

    SecuritiesBySymbol(List<Security> securities) {
        this.securities = securities;
    }

    /** In order. */
    synchronized List<Integer> idsLike(String symbol) {
        if (ids.isEmpty()) {
            for (Security security : securities) {
                security.symbols().stream()
                        .map(CellText::matchKey)
                        .distinct()
                        .forEach(key -> ids.computeIfAbsent(key, first -> new ArrayList<>(1))
                                .add(security.id()));
            }
        }
        return ids.getOrDefault(CellText.matchKey(symbol), List.of());
    }
}
