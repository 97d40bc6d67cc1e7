package org.reweigh.files.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.disk.SystemFileNames;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.settings.RuleBookFolder;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/**
 * Names what a sync service has left in a workspace that may hide data: conflict copies, and placeholders for files that
 * haven't been downloaded.
 */
public final class SyncedFolderCheck {
    private static final String CONFLICT = "conflict_copy";
    private static final String PLACEHOLDER = "placeholder";

    /** Deep enough for any workspace, and ends a loop of links. */
    private static final int MOST_LEVELS = 8;

    private static final List<String> FILES =
            List.of(WorkspaceSettings.FILE, EditsFile.NAME, AuditTrail.FILE, AuditTrail.HEAD);

    /** Besides the tables, the folders that would give other results if a file were missing. */
    private static final List<String> NEEDED_FOLDERS = List.of(RuleBookFolder.NAME, "screeners");

    private static final List<String> OTHER_FOLDERS = List.of("scenarios", "mappings", "published", "reviews");

    private final Path workspace;
    private final List<Problem> found = new ArrayList<>();

    private SyncedFolderCheck(Path workspace) {
        this.workspace = workspace;
        check("", 0);
    }

    /** Adds the warnings. Throws if a file that the results depend on hasn't been downloaded. */
    static void beforeReading(Path workspace, ProblemCollector problems) {
        new SyncedFolderCheck(workspace).found.forEach(problems::add);
        problems.throwIfErrors();
    }

    /** The conflict copies. One of the audit trail is an error, since the trail then lacks someone's entries. */
    public static List<Problem> conflictCopies(Path workspace) {
        return new SyncedFolderCheck(workspace)
                .found.stream()
                        .filter(problem -> problem.check().equals(CONFLICT))
                        .map(copy ->
                                SystemFileNames.conflictCopyOf(copy.location().file())
                                                .equals(Optional.of(AuditTrail.FILE))
                                        ? Problem.error(CONFLICT, copy.location(), copy.message())
                                        : copy)
                        .toList();
    }

    /** {@code folder} is empty or ends with a slash. */
    private void check(String folder, int level) {
        String[] listed = workspace.resolve(folder).toFile().list();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(listed == null ? List.of() : List.of(listed));
        // At the top only Reweigh's own names matter, whether or not the original is still there.
        Predicate<String> isOriginal = level == 0 ? SyncedFolderCheck::isWorkspaceName : names::contains;
        for (String name : names) {
            Optional<String> absent = SystemFileNames.placeholderFor(name);
            String shown = absent.orElse(name);
            if (shown.startsWith(".") || SystemFileNames.isHarmless(name)) {
                continue;
            }
            if (level > 0 || isWorkspaceName(shown)) {
                absent.filter(file -> !names.contains(file)).ifPresent(file -> placeholder(folder, name, file));
                if (level < MOST_LEVELS && !SystemFileNames.hasFileEnding(name)) {
                    check(folder + name + "/", level + 1);
                }
            }
            Optional<String> original = SystemFileNames.conflictCopyOf(shown);
            if (original.isPresent() && (level > 0 || isOriginal.test(original.get()))) {
                copy(
                        folder,
                        name,
                        "is a sync service's conflict copy of",
                        original.get(),
                        !Files.exists(workspace.resolve(folder + original.get())));
            } else if (!folder.equalsIgnoreCase("scenarios/") && !(level == 0 && isWorkspaceName(shown))) {
                SystemFileNames.possibleOriginals(shown).stream()
                        .filter(isOriginal)
                        .findFirst()
                        .ifPresent(file -> copy(folder, name, "is named like a conflict copy of", file, true));
            }
        }
    }

    private void placeholder(String folder, String name, String file) {
        FileLocation place = FileLocation.of(folder + name);
        String message = "It is a sync service's placeholder: " + folder + file + " isn't on this computer. "
                + (name.endsWith(".gsheet")
                        ? "Download the sheet as CSV, and move this link away."
                        : "Download it, and set the workspace's folder to stay downloaded.");
        // A Google Sheet beside a table's file is usually what that file was downloaded from.
        boolean needed = !OTHER_FOLDERS.contains(top(folder + file)) && !(folder.isEmpty() && name.endsWith(".gsheet"));
        found.add(needed ? Problem.error(PLACEHOLDER, place, message) : Problem.warning(PLACEHOLDER, place, message));
    }

    private void copy(String folder, String name, String relation, String original, boolean readInATable) {
        String effect = !WorkspaceTables.NAMES.contains(top(folder))
                ? "What only the copy holds doesn't count."
                : readInATable ? "It is read too, so a row may count twice." : "It isn't read.";
        String remedy = original.startsWith("audit") && folder.isEmpty()
                ? "Make again the changes that only the copy records, then move it out of the workspace."
                : "Put what is right into the original, then move the copy out of the workspace. If it is no copy, rename it.";
        found.add(Problem.warning(
                CONFLICT,
                FileLocation.of(folder + name),
                String.join(" ", name, relation, original + ".", effect, remedy)));
    }

    private static boolean isWorkspaceName(String name) {
        return FILES.contains(name.toLowerCase(Locale.ROOT))
                || Stream.of(WorkspaceTables.NAMES, NEEDED_FOLDERS, OTHER_FOLDERS)
                        .anyMatch(names -> names.contains(top(name)));
    }

    /** The table or folder that a path belongs to: {@code prices} for {@code Prices.csv} and {@code prices/a.csv}. */
    private static String top(String path) {
        return TableFile.stem(path.replaceFirst("/.*", "")).toLowerCase(Locale.ROOT);
    }
}
