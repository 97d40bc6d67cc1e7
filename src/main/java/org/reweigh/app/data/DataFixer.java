package org.reweigh.app.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.app.Workbench;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.edit.SettingsEditor;
import org.reweigh.files.workspace.edit.TableAppender;

/**
 * Suggests and applies fixes for data warnings and missing columns. Open the workspace again to see a change's effect.
 */
public final class DataFixer {
    private final Market market;
    private final Workspace real;

    /** The workbench may have a scenario, but a fix is always about the real files. */
    public DataFixer(Workbench workbench) {
        this.market = workbench.market();
        this.real = workbench.real().workspace();
    }

    /** What to offer for a warning; empty if its message says all there is. */
    public Optional<DataFix> fixFor(Problem warning) {
        return new DataFixSuggester(real).of(warning);
    }

    /** Adds a fix's row, changes no row that is there, and returns the file that has it, within the workspace. */
    public String apply(DataFix.Addition addition) {
        Map<String, Object> cells = addition.cells();
        if (addition.table().equals("edits")) {
            WorkspaceChange.make(
                    real.folder(),
                    change -> EditsFile.add(
                            change,
                            List.of(addition.asEdit().orElseThrow()),
                            String.valueOf(cells.get("reason")),
                            String.valueOf(cells.get("by"))));
            return EditsFile.NAME;
        }
        List<String> values = cells.entrySet().stream()
                .filter(cell -> !List.of("reason", "by").contains(cell.getKey())
                        && !cell.getValue().equals(""))
                .map(cell -> cell.getKey() + " " + CleanFormCodec.format(cell.getValue()))
                .toList();
        return WorkspaceChange.makeAndGet(real.folder(), ProgressListener.NONE, change -> {
            String file = addition.table().equals("actions")
                    ? TableAppender.toFolder(change, addition.table(), cells)
                    : TableAppender.toTable(change, addition.table(), cells);
            change.record(AuditEntry.of(
                            "correction",
                            cells.getOrDefault("by", "").toString(),
                            "Added a row to " + file + ": " + String.join(", ", values),
                            cells.getOrDefault("reason", "").toString())
                    .with("file", file));
            return file;
        });
    }

    /** The approvals that a fix would void, and the past levels that it would move. */
    public List<String> consequences(DataFix.Addition addition, ProgressListener progress) {
        Map<String, AtomicFiles.Content> written = addition.table().equals("edits")
                ? Map.of(
                        EditsFile.NAME,
                        EditsFile.read(real.folder().resolve(EditsFile.NAME))
                                .with(List.of(addition.asEdit().orElseThrow()), "", "")
                                .content())
                : Map.of(
                        addition.table() + "/tried.csv",
                        AtomicFiles.text(CsvWriter.line(
                                        List.copyOf(addition.cells().keySet()))
                                + CsvWriter.line(List.copyOf(addition.cells().values()))));
        return new WorkspaceTrial(real.folder(), progress)
                .run(written, Set.of(), true)
                .consequences();
    }

    /** The columns that an index's rules read and the data lacks, with where each can be had. */
    public List<MissingColumn> missingColumns(IndexDefinition index) {
        return MissingColumn.findAllOfEditions(index, market);
    }

    /** Lets everyone pass a screen, by adding it to {@code waive} in workspace.json. */
    public void waive(IndexDefinition index, String screen) {
        RuleBookCatalog.checkScreen(index, screen);
        WorkspaceChange.make(real.folder(), change -> SettingsEditor.waive(change, index.id(), screen, ""));
    }
}
