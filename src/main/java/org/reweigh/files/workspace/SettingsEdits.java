package org.reweigh.files.workspace;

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
import java.util.stream.StreamSupport;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Failures;
import org.reweigh.files.json.JsonText;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Decoding;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;

/** Changes {@code workspace.json}. Its keys keep their order and its numbers their digits; the spacing becomes regular. */
public final class SettingsEdits {
    private SettingsEdits() {}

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
        for (Schema table : List.of(Schemas.UNIVERSE, Schemas.PRICES)) {
            if (TableFile.find(folder, table.table(), new Problems()).isEmpty()) {
                change.write(table.table() + ".csv", AtomicFiles.text(CsvTables.line(table.needed())));
            }
        }
        change.write(Workspace.SETTINGS, JsonText.content(settings));
    }

    /** Lets everyone pass a screen of an index, unless they do already. */
    public static void waive(WorkspaceChange change, String index, String screen, String by) {
        boolean changed = editIndex(change, index, entry -> {
            ArrayNode waived = entry.hasNonNull("waive") ? entry.withArrayProperty("waive") : entry.putArray("waive");
            if (StreamSupport.stream(waived.spliterator(), false)
                    .noneMatch(each -> each.asText().strip().equals(screen))) {
                waived.add(screen);
            }
        });
        if (changed) {
            change.record(AuditEntry.of("rules", by, "Waived the screen " + screen + " of " + index, "")
                    .with("index", index)
                    .with("screen", screen));
        }
    }

    /** Adds an index with one rule book, once in a change. The caller records it. */
    public static void addIndex(WorkspaceChange change, IndexDefinition index, String methodology) {
        editIndexes(change, (ids, entries) -> {
            if (ids.stream().anyMatch(index.id()::equalsIgnoreCase)) {
                throw new Refusal(
                        "setting",
                        Location.of(Workspace.SETTINGS),
                        "It has an index " + index.id() + " by now. Choose another id.");
            }
            fill(
                            entries.addObject(),
                            index.id(),
                            methodology,
                            index.base().date(),
                            index.base().priceReturn(),
                            index.waived())
                    .put("withholding_rate", new BigDecimal(PlainCells.of(index.withholdingRate())));
        });
    }

    private static ObjectNode fill(
            ObjectNode entry,
            String index,
            String methodology,
            LocalDate baseDate,
            double baseValue,
            List<String> waived) {
        entry.put("id", index)
                .put("methodology", methodology)
                .put("base_date", baseDate.toString())
                .put("base_value", new BigDecimal(PlainCells.of(baseValue)));
        waived.forEach(screen -> entry.withArrayProperty("waive").add(screen));
        return entry;
    }

    /** Changes one index's entry, once in a change, and returns whether that made a difference. The caller records it. */
    public static boolean editIndex(WorkspaceChange change, String index, Consumer<ObjectNode> edit) {
        return editIndexes(change, (ids, entries) -> {
            if (!ids.contains(index)) {
                throw new Refusal(
                        "setting",
                        Location.of(Workspace.SETTINGS),
                        "It no longer has the index " + index + ". Reload the workspace.");
            }
            edit.accept((ObjectNode) entries.get(ids.indexOf(index)));
        });
    }

    private static boolean editIndexes(WorkspaceChange change, BiConsumer<List<String>, ArrayNode> edit) {
        Path folder = change.folder();
        Problems problems = new Problems();
        List<String> ids = Settings.read(folder, problems).indexes().stream()
                .map(IndexDefinition::id)
                .toList();
        problems.refuseOnError();
        try {
            JsonNode before = JsonText.tree(Decoding.text(Settings.bytes(folder)));
            JsonNode after = before.deepCopy();
            edit.accept(ids, (ArrayNode) after.get("indexes"));
            if (after.equals(before)) {
                return false;
            }
            change.write(Settings.file(folder).getFileName().toString(), JsonText.content(after));
            return true;
        } catch (IOException e) {
            throw Failures.unreadable(Workspace.SETTINGS, e);
        }
    }
}
