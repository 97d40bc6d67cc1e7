package org.reweigh.files.scenario;

import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/** Reads and writes the JSON files in {@code scenarios/}. */
public final class ScenarioFiles {
    private static final String FOLDER = "scenarios";
    private static final String ENDING = ".json";
    private static final int FORMAT = 1;
    private static final List<String> TYPES =
            List.of("close", "market_move", "value", "include", "exclude", "clear", "rule");

    private ScenarioFiles() {}

    /** The path of a scenario's file within its workspace, with the extension in the letter case that it has there. */
    public static String file(Path workspace, String name) {
        String[] files = workspace
                .resolve(FOLDER)
                .toFile()
                .list((folder, each) -> each.startsWith(name) && each.equalsIgnoreCase(name + ENDING));
        return FOLDER + "/" + (files == null || files.length == 0 ? name + ENDING : Collections.max(List.of(files)));
    }

    public static List<String> names(Path workspace) {
        String[] files = workspace
                .resolve(FOLDER)
                .toFile()
                .list((folder, name) -> name.toLowerCase(Locale.ROOT).endsWith(ENDING) && !name.startsWith("."));
        return Stream.of(files == null ? new String[0] : files)
                .map(name -> name.substring(0, name.length() - ENDING.length()))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** Throws with every mistake in the file. */
    public static Scenario read(Path workspace, String name) {
        JsonValue json = JsonValue.read(workspace.resolve(file(workspace, name)), file(workspace, name));
        json.checkFormat(FORMAT);
        json.allowOnly("format", "index", "review", "note", "changes");
        ProblemCollector problems = new ProblemCollector();
        Map<ScenarioChange, FileLocation> changes = new LinkedHashMap<>();
        Map<List<Object>, FileLocation> subjects = new HashMap<>();
        for (JsonValue item : json.get("changes").items()) {
            problems.collectFrom(() -> {
                ScenarioChange change = change(item);
                FileLocation other = subjects.putIfAbsent(change.subject(), item.location());
                if (other != null) {
                    throw item.error("The change at line " + other.line() + " sets the same thing. Keep one.");
                }
                changes.put(change, item.location());
            });
        }
        problems.throwIfErrors();
        return new Scenario(
                name,
                json.get("index").text(),
                json.optional("review").map(JsonValue::text).orElse(""),
                json.optional("note").map(JsonValue::text).orElse(""),
                List.copyOf(changes.keySet()),
                Map.copyOf(changes));
    }

    private static ScenarioChange change(JsonValue json) {
        String type = json.get("type").word(TYPES);
        switch (type) {
            case "close" -> {
                json.allowOnly("type", "symbol", "date", "close");
                return new ScenarioChange.ClosePrice(
                        symbol(json),
                        json.get("date").marketDate(),
                        json.get("close").positive());
            }
            case "market_move" -> {
                json.allowOnly("type", "date", "by");
                if (json.get("by").number() <= -1) {
                    throw json.get("by").expected("a fraction above -1, such as -0.1 for a fall of 10%");
                }
                return new ScenarioChange.MarketMove(
                        json.get("date").marketDate(), json.get("by").number());
            }
            case "value" -> {
                json.allowOnly("type", "symbol", "date", "column", "value");
                String column = json.get("column").text();
                return new ScenarioChange.UniverseValue(
                        symbol(json), json.get("date").marketDate(), column, value(json, column));
            }
            case "rule" -> {
                json.allowOnly("type", "setting", "date", "value");
                return new ScenarioChange.RuleSetting(
                        json.get("setting").text(),
                        json.get("date").marketDate(),
                        json.get("value").number());
            }
            default -> {
                json.allowOnly("type", "symbol", "review");
                return new ScenarioChange.DecisionOverride(
                        symbol(json),
                        json.get("review").text(),
                        json.get("type").word(ScenarioChange.DecisionOverride.Kind.class));
            }
        }
    }

    private static String symbol(JsonValue json) {
        return CellText.symbolOf(json.get("symbol").text());
    }

    private static String value(JsonValue json, String column) {
        if (!json.keys().contains("value")) {
            throw json.error("The key \"value\" is missing. Add it; null is an empty cell.");
        }
        return json.optional("value")
                .map(value -> {
                    String text = value.isText()
                            ? value.text()
                            : UniverseColumnType.of(column) == UniverseColumnType.YES_NO
                                    ? String.valueOf(json.flag("value"))
                                    : CleanFormCodec.format(value.number());
                    return UniverseInputParser.parse(column, text)
                            .orElseThrow(() -> value.expected(UniverseInputParser.expectation(column)));
                })
                .orElse("");
    }

    public static AtomicFiles.Content content(Scenario scenario) {
        Map<String, Object> json = JsonWriter.object(
                "format", FORMAT, "index", scenario.index(), "review", scenario.review(), "note", scenario.note());

        json.put("changes", scenario.changes().stream().map(ScenarioFiles::json).toList());
        return JsonWriter.content(json);
    }

    private static Map<String, Object> json(ScenarioChange change) {
        if (change instanceof ScenarioChange.ClosePrice close) {
            return JsonWriter.object(
                    "type", "close", "symbol", close.symbol(), "date", close.date(), "close", close.close());
        }
        if (change instanceof ScenarioChange.MarketMove move) {
            return JsonWriter.object("type", "market_move", "date", move.date(), "by", move.by());
        }
        if (change instanceof ScenarioChange.UniverseValue value) {
            return JsonWriter.object(
                    "type",
                    "value",
                    "symbol",
                    value.symbol(),
                    "date",
                    value.date(),
                    "column",
                    value.column(),
                    "value",
                    json(value));
        }
        if (change instanceof ScenarioChange.RuleSetting rule) {
            return JsonWriter.object(
                    "type", "rule", "setting", rule.setting(), "date", rule.date(), "value", rule.value());
        }
        ScenarioChange.DecisionOverride ruling = (ScenarioChange.DecisionOverride) change;
        return JsonWriter.object(
                "type", EnglishText.id(ruling.kind()), "symbol", ruling.symbol(), "review", ruling.review());
    }

    private static Object json(ScenarioChange.UniverseValue change) {
        String value = change.value();
        return switch (UniverseColumnType.of(change.column())) {
            case YES_NO -> !value.isEmpty();
            case COUNT, DOLLARS, FRACTION -> value.isEmpty() ? NullNode.getInstance() : new BigDecimal(value);
            case TEXT, DATE -> value.isEmpty() ? NullNode.getInstance() : value;
        };
    }
}
