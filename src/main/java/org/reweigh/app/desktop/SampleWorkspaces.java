package org.reweigh.app.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.InstalledSamples;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RealPaths;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** The invented workspaces that come with Reweigh. */
public final class SampleWorkspaces {
    /** A sample, with the titles of its rule books. */
    public record Sample(Path folder, String name, List<String> ruleBooks) {}

    private final Path root;

    private final Path practice;

    public SampleWorkspaces(Path root) {
        this(root, UserFolders.state().resolve("samples"));
    }

    /** {@code practice} is the folder for the user's copies of samples. */
    SampleWorkspaces(Path root, Path practice) {
        this.practice = RealPaths.of(practice);
        this.root = RealPaths.of(root);
    }

    /** Finds the samples in the nearest folder above the program, whatever the working directory. */
    public static SampleWorkspaces installed() {
        return new SampleWorkspaces(InstalledSamples.program().stream()
                .flatMap(program -> Stream.iterate(program, Objects::nonNull, Path::getParent))
                .map(folder -> folder.resolve(InstalledSamples.FOLDER))
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(Path.of(InstalledSamples.FOLDER)));
    }

    /** In order of their rule books' ids. One that can't be read is left out. */
    public List<Sample> list() {
        Map<String, Sample> samples = new TreeMap<>();
        for (File folder : Objects.requireNonNullElse(root.toFile().listFiles(File::isDirectory), new File[0])) {
            ProblemCollector problems = new ProblemCollector();
            problems.collectFrom(() -> {
                WorkspaceSettings settings = WorkspaceSettings.read(folder.toPath(), problems);
                List<RuleBook> books = settings.indexes().stream()
                        .map(IndexDefinition::ruleBook)
                        .toList();
                List<String> titles = books.stream()
                        .map(book -> book.title() + ", " + book.publication().edition())
                        .toList();
                samples.put(
                        books.stream().map(RuleBook::id).toList() + folder.getName(),
                        new Sample(folder.toPath(), settings.name(), titles));
            });
        }
        return List.copyOf(samples.values());
    }

    public boolean contains(Path workspace) {
        return RealPaths.of(workspace).startsWith(root)
                || RealPaths.of(workspace).startsWith(practice);
    }

    /** Whether a folder is a sample that is installed or read-only, and so can't keep the user's changes. */
    public boolean opensAsCopy(Path folder) {
        return root.equals(RealPaths.of(folder).getParent())
                && Files.isDirectory(folder)
                && (InstalledSamples.contains(folder) || !Files.isWritable(folder));
    }

    /** A writable copy of a sample. It is made on first use, and keeps the user's changes. */
    public Path practiceCopy(Path sample) {
        Path kept = practice.resolve(RealPaths.of(sample).getFileName());
        return Files.exists(kept.resolve(WorkspaceSettings.FILE)) ? kept : copyTo(sample, kept);
    }

    /** Copies a sample into a new folder inside another, all or nothing, and returns the copy. */
    public Path copy(Path sample, Path parent) {
        String name = sample.toAbsolutePath().normalize().getFileName().toString();
        Path copy = Stream.iterate(1, n -> n + 1)
                .map(n -> parent.resolve(n == 1 ? name : name + "-" + n))
                .filter(Predicate.not(Files::exists))
                .findFirst()
                .orElseThrow();
        return copyTo(sample, copy);
    }

    private static Path copyTo(Path sample, Path copy) {
        Map<String, AtomicFiles.Content> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(sample)) {
            paths.filter(Files::isRegularFile)
                    .forEach(file -> files.put(sample.relativize(file).toString(), out -> Files.copy(file, out)));
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(sample.toString(), e);
        }
        AtomicFiles.write(copy, files);
        return copy;
    }
}
