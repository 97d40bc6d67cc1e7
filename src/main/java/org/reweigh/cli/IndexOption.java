package org.reweigh.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Scenarios;
import org.reweigh.app.Shelf;
import org.reweigh.app.Workbench;
import org.reweigh.app.WrongCall;
import org.reweigh.core.analysis.Scenario;
import org.reweigh.core.analysis.Supposition;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Progress;
import org.reweigh.files.workspace.Focus;
import org.reweigh.files.workspace.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Which index a command is about, and what differs from the workspace for this run. */
final class IndexOption {
    @Mixin
    WhichIndex which = new WhichIndex();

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

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            order = 1,
            description = "Lay scenarios/NAME.json over the data and rules. Every output says so.")
    @Nullable
    String scenarioName;

    private @Nullable Methodology rules;
    private @Nullable Scenario scenario;

    /** The one that a command has mixed in, at any depth. */
    static Optional<IndexOption> in(CommandSpec command) {
        return command.userObject() instanceof IndexOption option
                ? Optional.of(option)
                : command.mixins().values().stream()
                        .flatMap(mixin -> in(mixin).stream())
                        .findFirst();
    }

    /** Reads the rule book and the scenario first: they have a say in how the workspace is read. */
    Workbench open(Path workspace, Progress progress) {
        Path folder = Workspace.folderOf(workspace);
        rules = methodology == null ? null : new Shelf(folder).find(methodology);
        scenario = scenarioName == null ? null : new Scenarios(folder).read(scenarioName);
        if (rules != null
                && scenario != null
                && scenario.changes().stream().anyMatch(Supposition.Rule.class::isInstance)) {
            throw new WrongCall(
                    "The scenario changes the index's own rules, and --methodology replaces them. Leave one out.");
        }
        Workbench workbench = Workbench.open(workspace, new Focus(id(), rules), progress);
        return scenario == null ? workbench : workbench.under(scenario);
    }

    private @Nullable String id() {
        return which.id == null && scenario != null ? scenario.index() : which.id;
    }

    IndexDefinition of(Workbench workbench) {
        IndexDefinition index = workbench.index(id());
        return Shelf.waiving(rules == null ? index : index.withMethodology(rules), waived);
    }
}
