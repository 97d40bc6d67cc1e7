package org.reweigh.files.committee;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.disk.SystemFileNames;
import org.reweigh.files.json.JsonValue;

/** Checks the files of frozen versions against their hashes. */
public final class FrozenFilesCheck {
    public static final String UNRECORDED =
            "The audit trail has no intact line that froze this version, so the history ignores its approval. Restore the trail from a copy, or move the folder away.";

    private static final String CHECK = "frozen";
    private static final String REMEDY = " Restore it from a copy.";

    private final Path workspace;
    private final ProblemCollector problems;

    public FrozenFilesCheck(Path workspace, ProblemCollector problems) {
        this.workspace = workspace;
        this.problems = problems;
    }

    /** Reports each changed, removed or added file, and each version folder that the audit trail doesn't have. */
    public void check(List<FrozenVersionRecord> versions) {
        versions.forEach(version -> problems.collectFrom(() -> check(version)));
        unrecordedFolders(versions).forEach(folder -> fault(folder, UNRECORDED));
    }

    /** The version folders that the audit trail doesn't have. */
    public Stream<String> unrecordedFolders(List<FrozenVersionRecord> versions) {
        return entries(FrozenVersionRecord.FOLDER)
                .flatMap(this::entries)
                .flatMap(this::entries)
                .filter(folder -> folder.matches(".*/v\\d+")
                        && versions.stream()
                                .noneMatch(version -> version.folder().equalsIgnoreCase(folder)));
    }

    private void check(FrozenVersionRecord version) {
        String manifest = version.folder() + "/" + FrozenVersionRecord.MANIFEST;
        if (!Files.isDirectory(workspace.resolve(version.folder()))) {
            fault(version.folder(), "This frozen version is missing." + REMEDY);
        } else if (matches(manifest, version.manifestHash())) {
            JsonValue json = JsonValue.parse(manifest, bytes(manifest));
            json.checkFormat(1);
            JsonValue files = json.get("files");
            Set<String> known = new HashSet<>(Set.of(manifest));
            for (String name : files.keys()) {
                known.add(version.folder() + "/" + name);
                matches(version.folder() + "/" + name, files.get(name).text());
            }
            entries(version.folder())
                    .filter(name -> !known.contains(name))
                    .forEach(name -> fault(name, "It has been added since the version was frozen. Move it away."));
        }
    }

    private boolean matches(String name, String hash) {
        if (!Files.isRegularFile(workspace.resolve(name))) {
            fault(name, "This frozen file is missing." + REMEDY);
            return false;
        }
        boolean same = Sha256.of(bytes(name)).equals(hash);
        if (!same) {
            fault(name, "This frozen file has been changed." + REMEDY);
        }
        return same;
    }

    private byte[] bytes(String name) {
        try {
            return Files.readAllBytes(workspace.resolve(name));
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(name, e);
        }
    }

    private Stream<String> entries(String folder) {
        return Stream.of(Objects.requireNonNullElse(
                        workspace.resolve(folder).toFile().list(), new String[0]))
                .filter(name -> !SystemFileNames.isHarmless(name))
                .sorted()
                .map(name -> folder + "/" + name);
    }

    private void fault(String name, String message) {
        problems.error(CHECK, FileLocation.of(name), message);
    }
}
