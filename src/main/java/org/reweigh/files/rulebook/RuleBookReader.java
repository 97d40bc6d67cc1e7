package org.reweigh.files.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewSchedule;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book from its JSON. */
final class RuleBookReader {
    private static final int FORMAT = 1;

    private final JsonValue json;
    private final ProblemCollector problems = new ProblemCollector();

    private RuleBookReader(JsonValue json) {
        this.json = json;
    }

    /** Throws with the first mistake in each part, so that one pass finds most of them. */
    static RuleBook read(JsonValue json, String source) {
        json.checkFormat(FORMAT);
        return new RuleBookReader(json).read(source);
    }

    private RuleBook read(String source) {
        json.allowOnly(
                "$schema",
                "format",
                "id",
                "revision",
                "title",
                "published",
                "readings",
                "calendar",
                "schedule",
                "screens",
                "selection",
                "weighting",
                "maintenance");
        Optional<String> id = needed("id", JsonValue::text);
        Optional<Integer> revision = part("revision", number -> number.wholeNumber(1, 9999));
        Optional<String> title = needed("title", JsonValue::text);
        Optional<RuleBook.Publication> publication = part("published", RuleBookReader::publication);
        Optional<List<RuleBook.Reading>> readings = part(
                "readings",
                list -> list.items().stream().map(RuleBookReader::reading).toList());
        Optional<TradingCalendar.Kind> calendar = part("calendar", word -> word.word(TradingCalendar.Kind.class));
        Optional<ReviewSchedule> schedule = part("schedule", ScheduleReader::read);
        Optional<List<Screen>> screens = part("screens", list -> ScreenReader.screens(list.items()));
        Optional<SelectionRule> selection = needed("selection", SelectionReader::read);
        Optional<WeightingRule> weighting = needed("weighting", WeightingReader::read);
        Optional<MaintenanceRule> maintenance = needed("maintenance", RuleBookReader::maintenance);
        problems.throwIfErrors();
        return new RuleBook(
                id.orElseThrow(),
                revision.orElse(1),
                title.orElseThrow(),
                publication.orElse(new RuleBook.Publication("", "", Map.of(), null, Double.NaN, "")),
                readings.orElse(List.of()),
                calendar.orElse(TradingCalendar.Kind.NASDAQ),
                schedule.orElse(ReviewSchedule.NONE),
                screens.orElse(List.of()),
                selection.orElseThrow(),
                weighting.orElseThrow(),
                maintenance.orElseThrow(),
                source);
    }

    private <T> Optional<T> needed(String key, Function<JsonValue, T> reader) {
        problems.collectFrom(() -> json.get(key));
        return part(key, reader);
    }

    /** Reads an optional part. Empty if it is absent or has a mistake. */
    private <T> Optional<T> part(String key, Function<JsonValue, T> reader) {
        List<T> read = new ArrayList<>();
        problems.collectFrom(() -> json.optional(key).map(reader).ifPresent(read::add));
        return read.stream().findFirst();
    }

    private static RuleBook.Publication publication(JsonValue json) {
        json.allowOnly("publisher", "edition", "symbols", "base_date", "base_value", "caveat");
        Map<String, String> symbols = new LinkedHashMap<>();
        json.optional("symbols")
                .ifPresent(object -> object.keys()
                        .forEach(version ->
                                symbols.put(version, object.get(version).text())));
        return new RuleBook.Publication(
                json.optional("publisher").map(JsonValue::text).orElse(""),
                json.optional("edition").map(JsonValue::text).orElse(""),
                Collections.unmodifiableMap(symbols),
                json.optional("base_date").map(JsonValue::date).orElse(null),
                json.optional("base_value").map(JsonValue::positive).orElse(Double.NaN),
                json.optional("caveat").map(JsonValue::text).orElse(""));
    }

    private static RuleBook.Reading reading(JsonValue json) {
        json.allowOnly("setting", "text");
        return new RuleBook.Reading(json.get("setting").text(), json.get("text").text());
    }

    private static MaintenanceRule maintenance(JsonValue json) {
        json.allowOnly("method", "share_policy", "adds_daily", "replaces", "notices");
        return new MaintenanceRule(
                json.get("method").word(MaintenanceRule.Method.class),
                json.optional("share_policy").map(RuleBookReader::sharePolicy).orElse(null),
                json.flag("adds_daily"),
                json.flag("replaces"),
                json.optional("notices").map(RuleBookReader::notices).orElse(MaintenanceRule.Notices.NONE));
    }

    private static MaintenanceRule.Notices notices(JsonValue json) {
        json.allowOnly("concentration", "spin_offs", "low_weight", "fast_entry_rank");
        return new MaintenanceRule.Notices(
                json.flag("concentration"),
                json.flag("spin_offs"),
                json.optional("low_weight").map(WeightingReader::limit).orElse(0.0),
                json.optional("fast_entry_rank")
                        .map(rank -> rank.wholeNumber(1, SelectionReader.MOST_NAMES))
                        .orElse(0));
    }

    private static MaintenanceRule.SharePolicy sharePolicy(JsonValue json) {
        json.allowOnly("at_least", "above");
        String key = json.oneOf("at_least", "above");
        return new MaintenanceRule.SharePolicy(
                ScreenReader.comparison(key), json.get(key).fraction());
    }
}
