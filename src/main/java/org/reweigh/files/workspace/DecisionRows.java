package org.reweigh.files.workspace;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableText;

/** Changes the rows of the decisions table, in whichever files and forms it has. */
public final class DecisionRows {
    private static final String TABLE = "decisions";

    private final WorkspaceChange change;
    private final List<TableFile> files;
    private final Map<String, Optional<TableText>> texts = new HashMap<>();

    private DecisionRows(WorkspaceChange change) {
        this.change = change;
        Problems problems = new Problems();
        this.files = TableFile.find(change.folder(), TABLE, problems);
        problems.refuseOnError();
    }

    /**
     * Puts a decision, or none, in the place of some rows. The first of them keeps its place and its other columns.
     *
     * @param old as they were read within this change
     */
    public static void replace(WorkspaceChange change, String index, List<Decision> old, Optional<Decision> decision) {
        DecisionRows rows = new DecisionRows(change);
        old.stream()
                .skip(decision.isPresent() ? 1 : 0)
                .forEach(row -> rows.edit(row.location()).remove(row.location().line()));
        decision.ifPresent(made -> {
            Map<String, String> cells = new LinkedHashMap<>();
            if (old.isEmpty()) {
                cells.putAll(Map.of("index", index, "review", made.review(), "symbol", made.symbol()));
            }
            cells.put("decision", Words.id(made.kind()));
            cells.put("reason", made.reason());
            cells.put("by", made.by());
            if (old.isEmpty()) {
                rows.edit(Location.of(rows.fileForNewRows())).add(cells);
            } else {
                rows.edit(old.get(0).location()).set(old.get(0).location().line(), cells);
            }
        });
    }

    /** The table's own text file; else a new one, which is read together with the folder or the workbook. */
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

    private Optional<TableText> text(String name) {
        return texts.computeIfAbsent(
                name,
                unread -> Files.exists(change.folder().resolve(name))
                        ? TableText.read(new TableFile(change.folder().resolve(name), name), Schemas.DECISIONS)
                        : Optional.of(
                                TableText.empty(List.of("index", "review", "symbol", "decision", "reason", "by"))));
    }

    private TableText edit(Location row) {
        TableText text = text(row.file())
                .orElseThrow(
                        () -> new Refusal(
                                "decision",
                                row,
                                "This decision is in a workbook, which Reweigh doesn't rewrite. Remove its row there, or save the sheet as decisions.csv in the workbook's place. Nothing was changed."));
        change.write(row.file(), text::writeTo);
        return text;
    }
}
