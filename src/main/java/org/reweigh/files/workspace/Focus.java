package org.reweigh.files.workspace;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.json.JsonValue;

/**
 * The index that a workspace is read for. Days are numbered on one calendar, so the data is read on that index's.
 *
 * @param index its id; null for the first
 * @param rules a rule book that it is to follow in place of its own, or null
 */
public record Focus(@Nullable String index, @Nullable Methodology rules) {
    public static final Focus FIRST = new Focus(null, null);

    TradingCalendar.Kind calendar(List<IndexDefinition> indexes) {
        if (rules != null) {
            return rules.calendar();
        }
        return indexes.stream()
                .filter(each -> isOn(each.id()))
                .findFirst()
                .map(each -> each.methodology().calendar())
                .orElse(TradingCalendar.Kind.NASDAQ);
    }

    /** Finds the rule books that an index names. Where another is to replace them, they needn't be there, or be sound. */
    Function<JsonValue, Methodology> ruleBooks(JsonValue definition, RuleBookFolder books) {
        return name -> {
            try {
                return books.named(name);
            } catch (Refusal refusal) {
                if (rules == null || !isOn(definition.get("id").text())) {
                    throw refusal;
                }
                return rules;
            }
        };
    }

    private boolean isOn(String id) {
        return index == null || index.equalsIgnoreCase(id);
    }
}
