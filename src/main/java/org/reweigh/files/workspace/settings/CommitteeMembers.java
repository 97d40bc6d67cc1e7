package org.reweigh.files.workspace.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.index.MemberNames;
import org.reweigh.files.json.JsonValue;

/**
 * Who approves an index's reviews: its {@code committee} in {@code workspace.json}.
 *
 * @param members empty if anyone may
 */
public record CommitteeMembers(List<String> members, int quorum) {
    private static final CommitteeMembers ANYONE = new CommitteeMembers(List.of(), 1);

    public static CommitteeMembers of(Path folder, String index) {
        return JsonValue.parse(WorkspaceSettings.FILE, WorkspaceSettings.bytes(folder)).items("indexes").stream()
                .filter(entry -> entry.get("id").text().equalsIgnoreCase(index))
                .findFirst()
                .map(CommitteeMembers::read)
                .orElse(ANYONE);
    }

    /** Without a quorum, every member is needed. */
    static CommitteeMembers read(JsonValue index) {
        JsonValue json = index.optional("committee").orElse(null);
        if (json == null) {
            return ANYONE;
        }
        json.allowOnly("members", "quorum");
        List<String> members = new ArrayList<>();
        for (JsonValue member : json.get("members").items()) {
            if (members.stream().anyMatch(other -> MemberNames.same(other, member.text()))) {
                throw member.error(member.text() + " is listed twice. Give each member a name of their own.");
            }
            members.add(member.text());
        }
        if (members.isEmpty()) {
            throw json.get("members").error("The list is empty. Name the members, or remove the committee.");
        }
        return new CommitteeMembers(
                List.copyOf(members),
                json.optional("quorum")
                        .map(quorum -> quorum.wholeNumber(1, members.size()))
                        .orElse(members.size()));
    }

    /** The member's name as the committee spells it; empty if this person may not approve. */
    public Optional<String> member(String name) {
        return members.isEmpty()
                ? Optional.of(name)
                : members.stream()
                        .filter(member -> MemberNames.same(member, name))
                        .findFirst();
    }
}
