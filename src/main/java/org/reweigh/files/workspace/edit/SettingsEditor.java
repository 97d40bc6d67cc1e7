package org.reweigh.files.workspace.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.text.TextDecoder;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Changes {@code workspace.json}. Its keys keep their order and its numbers their digits; the spacing becomes regular. */
public final class SettingsEditor {
    private SettingsEditor() {}

    /** Writes a new workspace with one index, and a header for each needed table that the folder lacks. */
    public static void create(
            WorkspaceChange change,
            String index,
            String methodology,
            LocalDate baseDate,
            double baseValue,
            List<String> waived) {
        Path folder = change.folder();
        ObjectNode settings = JsonNodeFactory.instance
                .objectNode()
                .put("format", 1)
                .put("name", String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
        fill(settings.putArray("indexes").addObject(), index, methodology, baseDate, baseValue, waived);
        for (TableSchema table : List.of(WorkspaceSchemas.UNIVERSE, WorkspaceSchemas.PRICES)) {
            if (TableFile.find(folder, table.table(), new ProblemCollector()).isEmpty()) {
                change.write(table.table() + ".csv", AtomicFiles.text(CsvWriter.line(table.required())));
            }
        }
        change.write(WorkspaceSettings.FILE, JsonWriter.content(settings));
    }

    /** Adds an index with one rule book. Call it at most once per change; the caller records the audit entry. */
    public static void addIndex(WorkspaceChange change, IndexDefinition index, String methodology) {
        editIndexes(change, (ids, entries) -> {
            if (ids.stream().anyMatch(index.id()::equalsIgnoreCase)) {
                throw new ProblemException(
                        "setting",
                        FileLocation.of(WorkspaceSettings.FILE),
                        "It has an index " + index.id() + " by now. Choose another id.");
            }
            fill(
                            entries.addObject(),
                            index.id(),
                            methodology,
                            index.base().date(),
                            index.base().priceReturn(),
                            index.waived())
                    .put("withholding_rate", new BigDecimal(CleanFormCodec.format(index.withholdingRate())));
        });
    }

    /** Fills an index's new entry. */
    public static ObjectNode fill(
            ObjectNode entry,
            String index,
            String methodology,
            LocalDate baseDate,
            double baseValue,
            List<String> waived) {
        entry.put("id", index)
                .put("methodology", methodology)
                .put("base_date", baseDate.toString())
                .put("base_value", new BigDecimal(CleanFormCodec.format(baseValue)));
        waived.forEach(screen -> entry.withArrayProperty("waive").add(screen));
        return entry;
    }

    /**
     * Edits one index's entry, and returns whether it changed. Call it at most once per change; the caller records the
     * audit entry.
     */
    public static boolean editIndex(WorkspaceChange change, String index, Consumer<ObjectNode> edit) {
        return editIndexes(change, (ids, entries) -> {
            if (!ids.contains(index)) {
                throw new ProblemException(
                        "setting",
                        FileLocation.of(WorkspaceSettings.FILE),
                        "It no longer has the index " + index + ". Reload the workspace.");
            }
            edit.accept((ObjectNode) entries.get(ids.indexOf(index)));
        });
    }

    private static boolean editIndexes(WorkspaceChange change, BiConsumer<List<String>, ArrayNode> edit) {
        Path folder = change.folder();
        ProblemCollector problems = new ProblemCollector();
        List<String> ids = WorkspaceSettings.read(folder, problems).indexes().stream()
                .map(IndexDefinition::id)
                .toList();
        problems.throwIfErrors();
        try {
            JsonNode before = JsonWriter.editableTree(TextDecoder.text(WorkspaceSettings.bytes(folder)));
            JsonNode after = before.deepCopy();
            edit.accept(ids, (ArrayNode) after.get("indexes"));
            if (after.equals(before)) {
                return false;
            }
            change.write(WorkspaceSettings.file(folder).getFileName().toString(), JsonWriter.content(after));
            return true;
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(WorkspaceSettings.FILE, e);
        }
    }
}
