package org.reweigh.files.workspace.edit;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.table.edit.TableEditor;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Adds, changes and removes rows of the decisions table or the changes table, in whichever files it has. */
public final class CommitteeTableEditor {
    private final WorkspaceChange change;
    private final TableSchema schema;
    private final String table;
    private final List<String> columns;
    private final List<TableFile> files;
    private final Map<String, Optional<TableEditor>> texts = new HashMap<>();

    private CommitteeTableEditor(WorkspaceChange change, TableSchema schema, String when, String what) {
        this.change = change;
        this.schema = schema;
        table = schema.table();
        columns = List.of("index", when, "symbol", what, "reason", "by");
        ProblemCollector problems = new ProblemCollector();
        files = TableFile.find(change.folder(), table, problems);
        problems.throwIfErrors();
    }

    /**
     * Replaces some rows with one decision, or removes them. The first row keeps its position and its other columns.
     *
     * @param old the rows as read within this change
     */
    public static void replaceDecisions(
            WorkspaceChange change, String index, List<Decision> old, Optional<Decision> decision) {
        new CommitteeTableEditor(change, WorkspaceSchemas.DECISIONS, "review", "decision")
                .replace(
                        old.stream().map(Decision::location).toList(),
                        decision.map(made -> List.of(
                                index,
                                made.review(),
                                made.symbol(),
                                EnglishText.id(made.kind()),
                                made.reason(),
                                made.by())));
    }

    /** The same for changes by hand. */
    public static void replaceChanges(
            WorkspaceChange change, String index, List<ChangeByHand> old, Optional<ChangeByHand> row) {
        new CommitteeTableEditor(change, WorkspaceSchemas.CHANGES, "date", "change")
                .replace(
                        old.stream().map(ChangeByHand::location).toList(),
                        row.map(made -> List.of(
                                index,
                                made.date().toString(),
                                made.symbol(),
                                EnglishText.id(made.kind()),
                                made.reason(),
                                made.by())));
    }

    private void replace(List<FileLocation> old, Optional<List<String>> values) {
        old.stream().skip(values.isPresent() ? 1 : 0).forEach(row -> edit(row).remove(row.line()));
        values.ifPresent(row -> {
            Map<String, String> cells = new LinkedHashMap<>();
            // A row that is there keeps its index, its review or date, and its symbol as they are written.
            for (int at = old.isEmpty() ? 0 : columns.indexOf("symbol") + 1; at < columns.size(); at++) {
                cells.put(columns.get(at), row.get(at));
            }
            if (old.isEmpty()) {
                edit(FileLocation.of(fileForNewRows())).add(cells);
            } else {
                edit(old.get(0)).set(old.get(0).line(), cells);
            }
        });
    }

    /** The table's own text file, or else a new file that is read together with the existing folder or workbook. */
    private String fileForNewRows() {
        boolean folder = files.stream().anyMatch(file -> file.name().contains("/"));
        return files.stream()
                .map(TableFile::name)
                .filter(name -> !name.contains("/") && text(name).isPresent())
                .findFirst()
                .orElse(
                        folder || Files.exists(change.folder().resolve(table + ".csv"))
                                ? table + "/decided.csv"
                                : table + ".csv");
    }

    private Optional<TableEditor> text(String name) {
        return texts.computeIfAbsent(
                name,
                unread -> Files.exists(change.folder().resolve(name))
                        ? TableEditor.read(new TableFile(change.folder().resolve(name), name), schema)
                        : Optional.of(TableEditor.empty(columns)));
    }

    private TableEditor edit(FileLocation row) {
        TableEditor text = text(row.file())
                .orElseThrow(() -> new ProblemException(
                        "decision",
                        row,
                        "This row is in a workbook, which Reweigh doesn't rewrite. Remove it there, or save the sheet as "
                                + table + ".csv in the workbook's place. Nothing was changed."));
        change.write(row.file(), text::writeTo);
        return text;
    }
}
