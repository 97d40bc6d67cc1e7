package org.reweigh.app.scenario;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.scenario.ScenarioFiles;

/** The saved scenarios of a workspace. The workbench runs them. */
public final class SavedScenarios {
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[\\p{L}\\p{N}]([\\p{L}\\p{N} _%+-]{0,58}[\\p{L}\\p{N}%])?");

    private final Path folder;

    public SavedScenarios(Path folder) {
        this.folder = folder;
    }

    /** The path of a scenario's file within its workspace. */
    public String fileOf(String name) {
        return ScenarioFiles.file(folder, name);
    }

    public List<String> names() {
        return ScenarioFiles.names(folder);
    }

    /** The saved one that has this name, in any letter case: some file systems can't tell them apart. */
    public Optional<String> existingName(String name) {
        return names().stream().filter(name::equalsIgnoreCase).max(Comparator.comparing(name::equals));
    }

    public Scenario read(String name) {
        String bare = name.replaceFirst("(?i)^scenarios[/\\\\]", "").replaceFirst("(?i)\\.json$", "");
        return ScenarioFiles.read(
                folder,
                existingName(bare)
                        .orElseThrow(() -> new InvalidRequestException("This workspace has no scenario " + bare + ". "
                                + (names().isEmpty()
                                        ? "Save one in the window, or write " + ScenarioFiles.file(folder, bare) + "."
                                        : SpellingSuggestions.didYouMean(bare, names())))));
    }

    /** Why a name can't be used as a file name on every platform; empty if it can. */
    public static Optional<String> nameError(String name) {
        return NAME.matcher(name).matches()
                ? Optional.empty()
                : Optional.of("Give it a name of up to 60 letters, digits, spaces and dashes.");
    }

    /** Writes its file, in place of any of that name, and notes that in the audit trail. */
    public Scenario save(Scenario scenario) {
        nameError(scenario.name()).ifPresent(fault -> {
            throw new InvalidRequestException(fault);
        });
        Scenario named = scenario.named(existingName(scenario.name()).orElse(scenario.name()), scenario.note());
        WorkspaceChange.make(
                folder,
                change -> change.write(ScenarioFiles.file(folder, named.name()), ScenarioFiles.content(named))
                        .record(AuditEntry.of("scenario", "", "Saved the scenario " + named.name(), named.note())
                                .with("index", named.index())));
        return named;
    }
}
