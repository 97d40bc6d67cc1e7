package org.reweigh.app.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.reweigh.app.Workbench;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.files.workspace.settings.CommitteeMembers;

/**
 * What the Settings page shows that a loaded workspace doesn't hold.
 *
 * @param quorums by the id of each index
 */
public record SettingsOnDisk(List<RuleBookChoice> ruleBooks, Map<String, Integer> quorums) {
    public static SettingsOnDisk read(Workbench workbench) {
        return new SettingsOnDisk(
                RuleBookChoice.availableIn(workbench.folder()),
                workbench.indexes().stream()
                        .collect(Collectors.toMap(
                                IndexDefinition::id,
                                index -> CommitteeMembers.of(workbench.folder(), index.id())
                                        .quorum())));
    }
}
