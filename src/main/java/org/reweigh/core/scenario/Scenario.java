package org.reweigh.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.reweigh.core.problem.FileLocation;

/**
 * A named set of what-if changes to a workspace's data and rules. Running it changes no file.
 *
 * @param index the index whose rules and decisions it changes; data changes affect every index
 * @param review the review that it was made for, or empty
 * @param locations where its file has each change; empty once it has been edited
 */
public record Scenario(
        String name,
        String index,
        String review,
        String note,
        List<ScenarioChange> changes,
        Map<ScenarioChange, FileLocation> locations) {

    /** One that has no file yet. */
    public Scenario(String name, String index, String review, String note, List<ScenarioChange> changes) {
        this(name, index, review, note, changes, Map.of());
    }

    /** Adds a change, replacing any earlier change with the same subject. */
    public Scenario with(ScenarioChange change) {
        List<ScenarioChange> all = new ArrayList<>(changes);
        all.removeIf(earlier -> earlier.subject().equals(change.subject()));
        all.add(change);
        return new Scenario(name, index, review, note, List.copyOf(all));
    }

    public Scenario without(ScenarioChange change) {
        return new Scenario(
                name,
                index,
                review,
                note,
                changes.stream().filter(each -> !each.equals(change)).toList());
    }

    public Scenario named(String otherName, String otherNote) {
        return new Scenario(otherName, index, review, otherNote, changes);
    }

    public List<String> describeChanges() {
        return changes.stream().map(ScenarioChange::describe).toList();
    }

    /** The file and line of a change, for messages. */
    public FileLocation locate(ScenarioChange change) {
        return locations.getOrDefault(change, FileLocation.NOWHERE);
    }
}
