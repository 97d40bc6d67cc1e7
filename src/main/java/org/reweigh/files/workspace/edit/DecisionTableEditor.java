package org.reweigh.files.workspace.edit;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.table.edit.TableEditor;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Adds, changes and removes rows of the decisions table, in whichever files it has. */
public final class DecisionTableEditor {
    private static final String TABLE = "decisions";

    private final WorkspaceChange change;
    private final List<TableFile> files;
    private final Map<String, Optional<TableEditor>> texts = new HashMap<>();

    private DecisionTableEditor(WorkspaceChange change) {
        this.change = change;
        ProblemCollector problems = new ProblemCollector();
        this.files = TableFile.find(change.folder(), TABLE, problems);
        problems.throwIfErrors();
    }

    /**
     * Replaces some rows with one decision, or removes them. The first row keeps its position and its other columns.
     *
     * @param old the rows as read within this change
     */
    public static void replace(WorkspaceChange change, String index, List<Decision> old, Optional<Decision> decision) {
        DecisionTableEditor rows = new DecisionTableEditor(change);
        old.stream()
                .skip(decision.isPresent() ? 1 : 0)
                .forEach(row -> rows.edit(row.location()).remove(row.location().line()));
        decision.ifPresent(made -> {
            Map<String, String> cells = new LinkedHashMap<>();
            if (old.isEmpty()) {
                cells.putAll(Map.of("index", index, "review", made.review(), "symbol", made.symbol()));
            }
            cells.put("decision", EnglishText.id(made.kind()));
            cells.put("reason", made.reason());
            cells.put("by", made.by());
            if (old.isEmpty()) {
                rows.edit(FileLocation.of(rows.fileForNewRows())).add(cells);
            } else {
                rows.edit(old.get(0).location()).set(old.get(0).location().line(), cells);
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
                        folder || Files.exists(change.folder().resolve(TABLE + ".csv"))
                                ? TABLE + "/decided.csv"
                                : TABLE + ".csv");
    }

    private Optional<TableEditor> text(String name) {
        return texts.computeIfAbsent(
                name,
                unread -> Files.exists(change.folder().resolve(name))
                        ? TableEditor.read(
                                new TableFile(change.folder().resolve(name), name), WorkspaceSchemas.DECISIONS)
                        : Optional.of(
                                TableEditor.empty(List.of("index", "review", "symbol", "decision", "reason", "by"))));
    }

    private TableEditor edit(FileLocation row) {
        TableEditor text = text(row.file())
                .orElseThrow(
                        () -> new ProblemException(
                                "decision",
                                row,
                                "This decision is in a workbook, which Reweigh doesn't rewrite. Remove its row there, or save the sheet as decisions.csv in the workbook's place. Nothing was changed."));
        change.write(row.file(), text::writeTo);
        return text;
    }
}
