package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.Edition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.SpecialReview;
import org.reweigh.files.json.JsonValue;

/** Reads what {@code workspace.json} says happens to an index after its start: later editions, and special reviews. */
final class IndexEvents {
    private IndexEvents() {}

    /** In order of date, whatever their order in the file. */
    static List<Edition> editions(JsonValue index, Function<JsonValue, Methodology> ruleBook) {
        Map<LocalDate, Edition> editions = new TreeMap<>();
        for (JsonValue item : index.items("editions")) {
            item.allow("from", "methodology");
            LocalDate from = date(item.get("from"));
            if (editions.put(from, new Edition(from, ruleBook.apply(item.get("methodology")))) != null) {
                throw item.get("from").fault("Another edition starts on " + from + ". Keep one, or change its date.");
            }
        }
        return List.copyOf(editions.values());
    }

    /** In order of effective date. */
    static List<SpecialReview> specialReviews(JsonValue index) {
        Map<LocalDate, SpecialReview> reviews = new TreeMap<>();
        for (JsonValue item : index.items("special_reviews")) {
            item.allow("reference_date", "effective_date");
            LocalDate reference = date(item.get("reference_date"));
            LocalDate effective = date(item.get("effective_date"));
            if (!effective.isAfter(reference)) {
                throw item.get("effective_date")
                        .expected("a date after the reference_date, " + reference + ", whose close gives the weights");
            }
            if (reviews.put(effective, new SpecialReview(reference, effective, item.location())) != null) {
                throw item.get("effective_date")
                        .fault("Another special review takes effect on " + effective
                                + ". Keep one, or change its date.");
            }
        }
        return List.copyOf(reviews.values());
    }

    /** A date that the calendar covers. */
    static LocalDate date(JsonValue json) {
        if (!TradingCalendar.covers(json.date())) {
            throw json.expected(
                    "a date from " + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear());
        }
        return json.date();
    }
}
