package org.reweigh.app.data;

import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.workspace.edit.SettingsEditor;

/** Lists the columns that an index lacks, and waives the screens that read them. Open the workspace again to see the effect. */
public final class DataFixer {
    private final Workbench workbench;

    public DataFixer(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The columns that an index's rules read and the data lacks, with where each can be had. */
    public List<MissingColumn> missingColumns(IndexDefinition index) {
        return MissingColumn.findAllOfEditions(index, workbench.market());
    }

    /** Lets everyone pass a screen, by adding it to {@code waive} in workspace.json. */
    public void waive(IndexDefinition index, String screen) {
        RuleBookCatalog.checkScreen(index, screen);
        WorkspaceChange.make(workbench.folder(), change -> SettingsEditor.waive(change, index.id(), screen, ""));
    }
}
