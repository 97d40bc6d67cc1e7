package org.reweigh.files.workspace;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.rulebook.RuleBooks;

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

    /** An edited copy that kept its id would pass for the published rule book in every output. */
    void warnOfBorrowedIds(List<IndexDefinition> indexes, Problems problems) {
        for (IndexDefinition each : indexes) {
            (rules != null && isOn(each.id()) ? List.of(rules) : each.ruleBooks())
                    .stream()
                            .filter(RuleBooks::passesForBuiltIn)
                            .forEach(book -> problems.add(Problem.warning(
                                    "rule_book_id",
                                    each.location(),
                                    "%s's rule book differs from the built-in %s, but has its id, so outputs name it that. Give it an id of its own."
                                            .formatted(each.id(), book.id()))));
        }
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
