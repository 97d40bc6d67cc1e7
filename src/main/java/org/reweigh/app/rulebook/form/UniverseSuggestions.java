package org.reweigh.app.rulebook.form;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;

/** Suggests the universe's columns and their values for the rule book form. */
public final class UniverseSuggestions {
    private static final int MOST_VALUES = 60;

    private final Market market;
    private final Map<String, List<String>> values = new ConcurrentHashMap<>();

    public UniverseSuggestions(Market market) {
        this.market = market;
    }

    List<String> columns() {
        return market.columns().stream()
                .filter(column -> !column.equals(MarketTables.VOLUME))
                .sorted()
                .toList();
    }

    /** Those of the last close, or none if there are too many to choose from. */
    List<String> values(String column) {
        if (!market.columns().contains(column)) {
            return List.of();
        }
        return values.computeIfAbsent(column, key -> {
            List<String> found = market.securities().stream()
                    .map(security -> security.text(column, market.lastDay()))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .limit(MOST_VALUES + 1)
                    .sorted()
                    .toList();
            return found.size() > MOST_VALUES ? List.of() : found;
        });
    }
}
