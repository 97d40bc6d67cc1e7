package org.reweigh.files.workspace.settings;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.rulebook.RuleBookLoader;

/**
 * The index that a workspace is read for. Days are numbered on one calendar, so the data is read on that index's.
 *
 * @param index its id; null for the first
 * @param ruleBook a rule book that it is to follow in place of its own, or null
 */
public record LoadOptions(@Nullable String index, @Nullable RuleBook ruleBook) {
    public static final LoadOptions DEFAULT = new LoadOptions(null, null);

    public TradingCalendar.Kind calendar(List<IndexDefinition> indexes) {
        if (ruleBook != null) {
            return ruleBook.calendar();
        }
        return indexes.stream()
                .filter(each -> isOn(each.id()))
                .findFirst()
                .map(each -> each.ruleBook().calendar())
                .orElse(TradingCalendar.Kind.NASDAQ);
    }

    /** An edited copy that kept its id would pass for the published rule book in every output. */
    public void warnOfBorrowedIds(List<IndexDefinition> indexes, ProblemCollector problems) {
        for (IndexDefinition each : indexes) {
            (ruleBook != null && isOn(each.id()) ? List.of(ruleBook) : each.ruleBooks())
                    .stream()
                            .filter(RuleBookLoader::misusesBuiltInId)
                            .forEach(book -> problems.add(Problem.warning(
                                    "rule_book_id",
                                    each.location(),
                                    "%s's rule book differs from the built-in %s, but has its id, so outputs name it that. Give it an id of its own."
                                            .formatted(each.id(), book.id()))));
        }
    }

    /** Finds the rule books that an index names. Where another is to replace them, they needn't be there, or be sound. */
    Function<JsonValue, RuleBook> ruleBooks(JsonValue definition, RuleBookFolder books) {
        return name -> {
            try {
                return books.named(name);
            } catch (ProblemException refusal) {
                if (ruleBook == null || !isOn(definition.get("id").text())) {
                    throw refusal;
                }
                return ruleBook;
            }
        };
    }

    private boolean isOn(String id) {
        return index == null || index.equalsIgnoreCase(id);
    }
}
