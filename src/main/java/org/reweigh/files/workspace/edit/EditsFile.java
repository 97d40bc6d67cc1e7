package org.reweigh.files.workspace.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/**
 * The content of {@code edits.json}, which only Reweigh writes.
 *
 * @param lastId the highest id ever given, so that the audit trail's ids stay unambiguous
 */
public record EditsFile(List<RecordedEdit> edits, int lastId) {
    public static final String NAME = FilePrecedence.EDITS;

    private static final int FORMAT = 1;
    private static final List<String> KINDS =
            List.of("value", "close", "action", "drop", "define", "holiday", "checked");
    private static final List<String> TERMS = List.of("ratio", "amount", "price", "shares");

    /** A workspace without the file has no edits. */
    public static EditsFile read(Path file) {
        if (!Files.exists(file)) {
            return new EditsFile(List.of(), 0);
        }
        JsonValue json = JsonValue.read(file, NAME);
        json.checkFormat(FORMAT);
        json.allowOnly("format", "last_id", "edits");
        List<RecordedEdit> edits = new ArrayList<>();
        for (JsonValue edit : json.items("edits")) {
            edit.allowOnly("id", "reason", "by", "changes");
            FileLocation location = new FileLocation(NAME, edit.location().line(), "");
            edits.add(new RecordedEdit(
                    edit.get("id").wholeNumber(1, Integer.MAX_VALUE - 1),
                    edit.get("changes").nonEmptyItems().stream()
                            .map(change -> change(change, location))
                            .toList(),
                    text(edit, "reason"),
                    text(edit, "by"),
                    location));
        }
        return new EditsFile(
                List.copyOf(edits),
                Math.max(
                        json.get("last_id").wholeNumber(0, Integer.MAX_VALUE - 1),
                        edits.stream().mapToInt(RecordedEdit::id).max().orElse(0)));
    }

    /** Adds an edit, with its line in the audit trail, and returns its id. */
    public static int add(WorkspaceChange change, List<DataEdit> changes, String reason, String by) {
        EditsFile after =
                read(change.folder().resolve(NAME)).with(changes, reason, by.isBlank() ? AuditEntry.account() : by);
        change.write(NAME, after.content())
                .record(AuditEntry.of(
                                "correction",
                                by,
                                "Edit " + after.lastId + ": "
                                        + String.join(
                                                "; ",
                                                changes.stream()
                                                        .map(DataEdit::describe)
                                                        .toList()),
                                reason)
                        .with("edit", after.lastId));
        return after.lastId;
    }

    public EditsFile with(List<DataEdit> changes, String reason, String by) {
        return new EditsFile(
                Stream.concat(
                                edits.stream(),
                                Stream.of(new RecordedEdit(lastId + 1, changes, reason, by, FileLocation.of(NAME))))
                        .toList(),
                lastId + 1);
    }

    public EditsFile without(int id) {
        return new EditsFile(edits.stream().filter(edit -> edit.id() != id).toList(), lastId);
    }

    private static DataEdit change(JsonValue json, FileLocation location) {
        switch (json.get("kind").word(KINDS)) {
            case "value" -> {
                json.allowOnly("kind", "symbol", "symbol_on", "from", "column", "value");
                String column = json.get("column").text();
                return new DataEdit.SetValue(
                        symbol(json),
                        json.get("symbol_on").marketDate(),
                        json.optional("from").map(JsonValue::marketDate).orElse(null),
                        column,
                        value(json, "value", column));
            }
            case "close" -> {
                json.allowOnly("kind", "symbol", "date", "close");
                return new DataEdit.SetClose(
                        symbol(json),
                        json.get("date").marketDate(),
                        json.get("close").positive());
            }
            case "action" -> {
                return action(json, location);
            }
            case "holiday" -> {
                json.allowOnly("kind", "date");
                return new DataEdit.AddHoliday(json.get("date").marketDate());
            }
            case "drop" -> {
                json.allowOnly("kind", "symbol", "date", "type");
                return new DataEdit.DropAction(
                        symbol(json),
                        json.get("date").marketDate(),
                        json.get("type").word(ActionType.class));
            }
            case "define" -> {
                json.allowOnly("kind", "column", "where", "value", "otherwise");
                String column = json.get("column").text();
                Map<String, List<String>> where = new LinkedHashMap<>();
                json.get("where")
                        .keys()
                        .forEach(key -> where.put(
                                key,
                                json.get("where").get(key).nonEmptyItems().stream()
                                        .map(JsonValue::textOrEmpty)
                                        .toList()));
                return new DataEdit.DefineColumn(
                        column, where, value(json, "value", column), value(json, "otherwise", column));
            }
            default -> {
                json.allowOnly("kind", "check", "symbol", "date", "message");
                return new DataEdit.MarkChecked(
                        json.get("check").text(),
                        text(json, "symbol"),
                        json.optional("date").map(JsonValue::date).orElse(null),
                        text(json, "message"));
            }
        }
    }

    private static DataEdit action(JsonValue json, FileLocation location) {
        json.allowOnly("kind", "symbol", "date", "type", "ratio", "amount", "price", "shares", "other_symbol");
        ActionType type = json.get("type").word(ActionType.class);
        type.requiredColumns().forEach(json::get);
        double[] terms = TERMS.stream()
                .mapToDouble(term -> json.optional(term)
                        .map(value -> term.equals("price") && value.number() == 0 ? 0 : value.positive())
                        .orElse(Double.NaN))
                .toArray();
        return new DataEdit.AddAction(new CorporateAction(
                json.get("date").marketDate(),
                symbol(json),
                type,
                terms[0],
                terms[1],
                terms[2],
                terms[3],
                CellText.symbolOf(text(json, "other_symbol")),
                location));
    }

    private static String text(JsonValue json, String key) {
        return json.optional(key).map(JsonValue::text).orElse("");
    }

    private static String symbol(JsonValue json) {
        return CellText.symbolOf(json.get("symbol").text());
    }

    private static String value(JsonValue json, String key, String column) {
        return UniverseInputParser.parse(column, text(json, key))
                .orElseThrow(() -> json.get(key).expected(UniverseInputParser.expectation(column)));
    }

    public AtomicFiles.Content content() {
        return JsonWriter.content(JsonWriter.object(
                "format",
                FORMAT,
                "last_id",
                lastId,
                "edits",
                edits.stream()
                        .map(edit -> JsonWriter.object(
                                "id",
                                edit.id(),
                                "reason",
                                edit.reason(),
                                "by",
                                edit.by(),
                                "changes",
                                edit.changes().stream().map(EditsFile::json).toList()))
                        .toList()));
    }

    private static Map<String, Object> json(DataEdit change) {
        if (change instanceof DataEdit.SetValue set) {
            return JsonWriter.object(
                    "kind",
                    "value",
                    "symbol",
                    set.symbol(),
                    "symbol_on",
                    set.symbolOn(),
                    "from",
                    set.from(),
                    "column",
                    set.column(),
                    "value",
                    set.value());
        }
        if (change instanceof DataEdit.SetClose close) {
            return JsonWriter.object(
                    "kind", "close", "symbol", close.symbol(), "date", close.date(), "close", close.close());
        }
        if (change instanceof DataEdit.AddHoliday holiday) {
            return JsonWriter.object("kind", "holiday", "date", holiday.date());
        }
        if (change instanceof DataEdit.AddAction add) {
            return json(add.action());
        }
        if (change instanceof DataEdit.DropAction drop) {
            return JsonWriter.object(
                    "kind", "drop", "symbol", drop.symbol(), "date", drop.date(), "type", EnglishText.id(drop.type()));
        }
        if (change instanceof DataEdit.DefineColumn definition) {
            return JsonWriter.object(
                    "kind",
                    "define",
                    "column",
                    definition.column(),
                    "where",
                    definition.where(),
                    "value",
                    definition.value(),
                    "otherwise",
                    definition.otherwise());
        }
        DataEdit.MarkChecked mark = (DataEdit.MarkChecked) change;
        return JsonWriter.object(
                "kind",
                "checked",
                "check",
                mark.check(),
                "symbol",
                mark.symbol(),
                "date",
                mark.date(),
                "message",
                mark.message());
    }

    private static Map<String, Object> json(CorporateAction action) {
        return JsonWriter.object(
                "kind",
                "action",
                "symbol",
                action.symbol(),
                "date",
                action.exDate(),
                "type",
                EnglishText.id(action.type()),
                "ratio",
                action.ratio(),
                "amount",
                action.amount(),
                "price",
                action.price(),
                "shares",
                action.shares(),
                "other_symbol",
                action.otherSymbol());
    }
}
