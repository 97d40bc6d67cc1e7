package org.reweigh.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.scenario.SavedScenarios;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that choose an index, and override its rule book, waivers or scenario for one run. */
public final class IndexRunOptions {
    @Mixin
    IndexIdOption which = new IndexIdOption();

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

    private @Nullable RuleBook rules;
    private @Nullable Scenario scenario;

    /** Finds these options among a command's mixins, at any depth. */
    public static Optional<IndexRunOptions> in(CommandSpec command) {
        return command.userObject() instanceof IndexRunOptions option
                ? Optional.of(option)
                : command.mixins().values().stream()
                        .flatMap(mixin -> in(mixin).stream())
                        .findFirst();
    }

    /** Opens the workspace. The rule book and the scenario are read first, since they decide which calendar is used. */
    public Workbench open(Path workspace, ProgressListener progress) {
        Path folder = Workbench.folderOf(workspace);
        rules = methodology == null ? null : new RuleBookCatalog(folder).find(methodology);
        scenario = scenarioName == null ? null : new SavedScenarios(folder).read(scenarioName);
        if (rules != null
                && scenario != null
                && scenario.changes().stream().anyMatch(ScenarioChange.RuleSetting.class::isInstance)) {
            throw new InvalidRequestException(
                    "The scenario changes the index's own rules, and --methodology replaces them. Leave one out.");
        }
        Workbench workbench = Workbench.open(workspace, id(), rules, progress);
        return scenario == null ? workbench : workbench.withScenario(scenario);
    }

    private @Nullable String id() {
        return which.id == null && scenario != null ? scenario.index() : which.id;
    }

    public IndexDefinition of(Workbench workbench) {
        IndexDefinition index = workbench.index(id());
        IndexDefinition unwaived = index.forRunUnder(rules, List.of());
        return index.forRunUnder(
                rules,
                waived.stream()
                        .flatMap(screen -> RuleBookCatalog.checkScreen(unwaived, screen).stream())
                        .toList());
    }
}
