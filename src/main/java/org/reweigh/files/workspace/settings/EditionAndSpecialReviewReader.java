package org.reweigh.files.workspace.settings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.reweigh.core.index.RuleBookEdition;
import org.reweigh.core.index.SpecialReview;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.json.JsonValue;

/** Reads an index's {@code editions} and {@code special_reviews} from {@code workspace.json}. */
final class EditionAndSpecialReviewReader {
    private EditionAndSpecialReviewReader() {}

    /** In order of date, whatever their order in the file. */
    static List<RuleBookEdition> editions(JsonValue index, Function<JsonValue, RuleBook> ruleBook) {
        Map<LocalDate, RuleBookEdition> editions = new TreeMap<>();
        for (JsonValue item : index.items("editions")) {
            item.allowOnly("from", "methodology");
            LocalDate from = item.get("from").marketDate();
            if (editions.put(from, new RuleBookEdition(from, ruleBook.apply(item.get("methodology")))) != null) {
                throw item.get("from").error("Another edition starts on " + from + ". Keep one, or change its date.");
            }
        }
        return List.copyOf(editions.values());
    }

    /** In order of effective date. */
    static List<SpecialReview> specialReviews(JsonValue index) {
        Map<LocalDate, SpecialReview> reviews = new TreeMap<>();
        for (JsonValue item : index.items("special_reviews")) {
            item.allowOnly("reference_date", "effective_date");
            LocalDate reference = item.get("reference_date").marketDate();
            LocalDate effective = item.get("effective_date").marketDate();
            if (!effective.isAfter(reference)) {
                throw item.get("effective_date")
                        .expected("a date after the reference_date, " + reference + ", whose close gives the weights");
            }
            if (reviews.put(effective, new SpecialReview(reference, effective, item.location())) != null) {
                throw item.get("effective_date")
                        .error("Another special review takes effect on " + effective
                                + ". Keep one, or change its date.");
            }
        }
        return List.copyOf(reviews.values());
    }
}
