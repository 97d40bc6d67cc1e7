package org.reweigh.files.workspace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.AtomicFiles;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Decoding;
import org.reweigh.files.table.Failures;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;

/** Changes {@code workspace.json}. Its keys keep their order and its numbers their digits; the spacing becomes regular. */
public final class SettingsEdits {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private SettingsEdits() {}

    /** Writes a new workspace with one index, and a header for each needed table that the folder lacks. */
    public static void create(
            Path folder, String index, String methodology, LocalDate baseDate, double baseValue, List<String> waived) {
        ObjectNode settings = JSON.createObjectNode()
                .put("format", 1)
                .put("name", String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
        ObjectNode entry = settings.putArray("indexes")
                .addObject()
                .put("id", index)
                .put("methodology", methodology)
                .put("base_date", baseDate.toString())
                .put("base_value", new BigDecimal(PlainCells.of(baseValue)));
        waived.forEach(screen -> entry.withArrayProperty("waive").add(screen));
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        for (Schema table : List.of(Schemas.UNIVERSE, Schemas.PRICES)) {
            if (!Files.isDirectory(folder)
                    || TableFile.find(folder, table.table(), new Problems()).isEmpty()) {
                files.put(
                        table.table() + ".csv",
                        out -> out.write(CsvTables.line(table.needed()).getBytes(StandardCharsets.UTF_8)));
            }
        }
        files.put(Workspace.SETTINGS, content(settings));
        AtomicFiles.write(folder, files);
    }

    /** Lets everyone pass a screen of an index. */
    public static void waive(Path folder, String index, String screen) {
        Problems problems = new Problems();
        List<IndexDefinition> indexes = Settings.read(folder, problems).indexes();
        problems.refuseOnError();
        try {
            JsonNode settings = JSON.readTree(Decoding.text(Settings.bytes(folder)));
            for (int i = 0; i < indexes.size(); i++) {
                if (indexes.get(i).id().equals(index)
                        && !indexes.get(i).waived().contains(screen)) {
                    ((ObjectNode) settings.get("indexes").get(i))
                            .withArrayProperty("waive")
                            .add(screen);
                    AtomicFiles.write(
                            folder, Map.of(Settings.file(folder).getFileName().toString(), content(settings)));
                }
            }
        } catch (IOException e) {
            throw new Refusal(
                    "unreadable", Location.of(Workspace.SETTINGS), "It can't be read: " + Failures.describe(e) + ".");
        }
    }

    /** Maps, lists and JSON trees as the text of a file. */
    public static AtomicFiles.Content content(Object json) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        return out ->
                out.write((JSON.writer(printer).writeValueAsString(json) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
