package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.NewWorkspaceRequest;
import org.reweigh.app.importing.WindowMessages;

/**
 * An import that has been tried, and waits to be confirmed.
 *
 * @param fresh the workspace that it makes, if it makes one
 */
record ImportPreview(ImportPlan plan, Optional<NewWorkspaceRequest> fresh, WindowMessages messages) {
    /** What it does, in paragraphs. The note on the proposed base date is repeated if that date was kept. */
    String effect(String baseDateNote) {
        Stream<String> made = fresh
                .map(request -> "The workspace is made in %s, under %s, with the base date %s.%s"
                        .formatted(
                                request.folder(),
                                request.ruleBook(),
                                request.baseDate(),
                                baseDateNote.startsWith(request.baseDate().toString())
                                        ? " That"
                                                + baseDateNote.substring(request.baseDate()
                                                        .toString()
                                                        .length())
                                        : ""))
                .stream();
        return Stream.concat(
                        made,
                        plan.changesNothing()
                                ? Stream.of(
                                        plan.parts().stream().allMatch(ImportPlan.Part::setsCounts)
                                                ? "No share count changes."
                                                : "The workspace has all of this already.")
                                : plan.effect().stream().map(messages::reword))
                .collect(Collectors.joining("\n\n"));
    }

    List<ImportPlan.Part> partsOf(ImportEntry entry) {
        Set<Path> files = Set.copyOf(entry.files());
        return plan.parts().stream()
                .filter(part -> part.files().stream().anyMatch(file -> files.contains(file.file())))
                .toList();
    }
}
