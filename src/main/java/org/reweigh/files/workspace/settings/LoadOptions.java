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
 * Which index a workspace is loaded for. Days are numbered on one calendar, so the data is loaded on that index's
 * calendar.
 *
 * @param index its id; null for the first
 * @param ruleBook a rule book to use instead of its own, or null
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

    /** Resolves the rule book names of an index. If the rule book is overridden, its own may be missing or invalid. */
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
