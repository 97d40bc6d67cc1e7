package org.reweigh.files.rulebook;

import java.util.List;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.CompanySize;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book's selection. */
final class SelectionReader {
    static final int MOST_NAMES = 50_000;

    private SelectionReader() {}

    static SelectionRule read(JsonValue json) {
        String type = json.get("type").word(List.of("all", "ranked", "by_company"));
        if (type.equals("by_company")) {
            return byCompany(json);
        }
        if (type.equals("all")) {
            json.allowOnly("type");
            return new SelectionRule.All();
        }
        json.allowOnly("type", "count", "by", "first", "incumbents_stay", "buffer", "group_limit");
        int count = json.get("count").wholeNumber(1, MOST_NAMES);
        if (json.flag("incumbents_stay") && json.optional("buffer").isPresent()) {
            throw json.get("buffer")
                    .error("With incumbents_stay, an incumbent stays at any rank. Keep that, or the buffer.");
        }
        return new SelectionRule.Ranked(
                count,
                MeasureReader.read(json.get("by")),
                json.optional("first")
                        .map(first -> first.word(List.of("highest", "lowest")).equals("highest"))
                        .orElse(true),
                json.flag("incumbents_stay"),
                json.optional("buffer").map(buffer -> buffer(buffer, count)).orElse(null),
                json.optional("group_limit").map(SelectionReader::groupLimit).orElse(null));
    }

    private static SelectionRule byCompany(JsonValue json) {
        json.allowOnly("type", "count", "buffer", "global_shares", "rank_reviews");
        int count = json.get("count").wholeNumber(1, MOST_NAMES);
        return new SelectionRule.ByCompany(
                count,
                new CompanySize(json.optional("global_shares")
                        .map(word -> word.word(CompanySize.GlobalShares.class))
                        .orElse(CompanySize.GlobalShares.NONE)),
                json.optional("buffer")
                        .map(buffer -> buffer(buffer, count))
                        .orElse(new SelectionRule.Buffer(count, count)),
                json.flag("rank_reviews"));
    }

    private static SelectionRule.Buffer buffer(JsonValue json, int count) {
        json.allowOnly("enter_within", "stay_within");
        int enter = json.get("enter_within").wholeNumber(0, MOST_NAMES);
        int stay = json.get("stay_within").wholeNumber(1, MOST_NAMES);
        if (enter > count) {
            throw json.get("enter_within").expected("a rank no later than the count, " + count);
        }
        if (stay < count) {
            throw json.get("stay_within").expected("a rank no earlier than the count, " + count);
        }
        return new SelectionRule.Buffer(enter, stay);
    }

    private static SelectionRule.GroupLimit groupLimit(JsonValue json) {
        json.allowOnly("column", "share_of_names", "names");
        String column = MeasureReader.name(json.get("column"));
        return json.oneOf("share_of_names", "names").equals("names")
                ? new SelectionRule.GroupLimit(
                        column, Double.NaN, json.get("names").wholeNumber(1, MOST_NAMES))
                : new SelectionRule.GroupLimit(column, WeightingReader.limit(json.get("share_of_names")), 0);
    }
}
