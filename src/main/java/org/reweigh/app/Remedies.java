package org.reweigh.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.market.Market;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.MissingColumn;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.workspace.AddedRows;
import org.reweigh.files.workspace.SettingsEdits;
import org.reweigh.files.workspace.Workspace;

/**
 * What can be done about data warnings and missing columns. A workbench stays as it was read: open the folder again to
 * see the effect of a change.
 */
public final class Remedies {
    private final Market market;
    private final Workspace real;

    /** The market may be a scenario's, but a fix is always about the real files. */
    Remedies(Market market, Workspace real) {
        this.market = market;
        this.real = real;
    }

    /** What to offer for a warning; empty if its message says all there is. */
    public Optional<Fix> fixFor(Problem warning) {
        return new Fixes(real).of(warning);
    }

    /** Adds a fix's row, changes no row that is there, and returns the file that has it, within the workspace. */
    public String apply(Fix.Addition addition) {
        Map<String, Object> cells = addition.cells();
        List<String> values = cells.entrySet().stream()
                .filter(cell -> !List.of("reason", "by").contains(cell.getKey())
                        && !cell.getValue().equals(""))
                .map(cell -> cell.getKey() + " " + PlainCells.of(cell.getValue()))
                .toList();
        return WorkspaceChange.get(real.folder(), Progress.NONE, change -> {
            String file = addition.table().equals("actions")
                    ? AddedRows.toFolder(change, addition.table(), cells)
                    : AddedRows.toTable(change, addition.table(), cells);
            change.record(AuditEntry.of(
                            "correction",
                            cells.getOrDefault("by", "").toString(),
                            "Added a row to " + file + ": " + String.join(", ", values),
                            cells.getOrDefault("reason", "").toString())
                    .with("file", file));
            return file;
        });
    }

    /** The columns that an index's rules read and the data lacks, with where each can be had. */
    public List<MissingColumn> missingColumns(IndexDefinition index) {
        return index.during(index.base().date(), LocalDate.MAX).ruleBooks().stream()
                .flatMap(rules -> MissingColumn.of(index.withMethodology(rules), market).stream())
                .distinct()
                .toList();
    }

    /** Lets everyone pass a screen, by adding it to {@code waive} in workspace.json. */
    public void waive(IndexDefinition index, String screen) {
        Shelf.checkScreen(index, screen);
        WorkspaceChange.make(real.folder(), change -> SettingsEdits.waive(change, index.id(), screen, ""));
    }
}
