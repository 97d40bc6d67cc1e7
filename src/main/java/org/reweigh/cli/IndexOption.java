package org.reweigh.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Shelf;
import org.reweigh.app.Workbench;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.files.workspace.Focus;
import org.reweigh.files.workspace.Workspace;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Which index a command is about, and under which rules. */
final class IndexOption {
    @Option(
            names = "--index",
            paramLabel = "ID",
            order = 1,
            description = "The index, by its id in workspace.json. Not needed if there is only one.")
    @Nullable
    String id;

    @Option(
            names = "--methodology",
            paramLabel = "ID_OR_FILE",
            order = 1,
            description =
                    "Another rule book for this run: a built-in one, one in the workspace's methodologies folder, or a file.")
    @Nullable
    String methodology;

    @Option(
            names = "--waive",
            paramLabel = "SCREEN",
            order = 1,
            description = "One more screen that everyone passes, for this run.")
    List<String> waived = new ArrayList<>();

    private @Nullable Methodology rules;

    /** The one that a command has mixed in, at any depth. */
    static Optional<IndexOption> in(CommandSpec command) {
        return command.userObject() instanceof IndexOption option
                ? Optional.of(option)
                : command.mixins().values().stream()
                        .flatMap(mixin -> in(mixin).stream())
                        .findFirst();
    }

    /** Reads the rule book, which has a say in how the workspace is read. */
    Focus focus(Path workspace) {
        rules = methodology == null ? null : new Shelf(Workspace.folderOf(workspace)).find(methodology);
        return new Focus(id, rules);
    }

    IndexDefinition of(Workbench workbench) {
        IndexDefinition index = workbench.index(id);
        return Shelf.waiving(rules == null ? index : index.withMethodology(rules), waived);
    }
}
