package org.reweigh.files.workspace;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.reweigh.core.edit.EditApplier;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.precedence.UniversePrecedence;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.tables.WorkspaceTables;
import org.reweigh.files.workspace.universe.UniverseTable;

/**
 * A workspace's universe rows and actions, once edits and the {@link FilePrecedence} of files have settled which count.
 *
 * @param columns those of all universe files
 * @param actions by symbol
 */
record UniverseAndActions(List<UniverseRow> universe, Set<String> columns, Map<String, CorporateActionList> actions) {
    static UniverseAndActions read(WorkspaceTables tables, List<RecordedEdit> edits, TableCache cache) {
        List<TableFile> files = tables.files("actions");
        CompletableFuture<ParsedActionFiles> reading =
                BackgroundJobs.start("reweigh-actions", () -> cache.actions(files, ProgressListener.NONE));
        UniverseTable universe = UniverseTable.read(tables);
        ParsedActionFiles parsed = BackgroundJobs.await(reading);
        tables.problems().addAll(parsed.problems());
        Map<String, CorporateActionList> actions = edits.isEmpty()
                ? parsed.bySymbol()
                : new EditApplier(edits, tables.problems()).applyTo(parsed.bySymbol());
        if (!universe.hasRankedFiles() && files.stream().allMatch(file -> FilePrecedence.rank(file.name()) == 0)) {
            return new UniverseAndActions(universe.rows(), universe.columns(), actions);
        }
        UniversePrecedence settled = new UniversePrecedence(universe.rows(), actions, tables.precedence());
        return new UniverseAndActions(settled.rows(), universe.columns(), settled.actions());
    }
}
