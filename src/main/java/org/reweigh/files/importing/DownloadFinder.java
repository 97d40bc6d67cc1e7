package org.reweigh.files.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.SystemFileNames;
import org.reweigh.files.disk.TemporaryFolder;
import org.reweigh.files.table.source.ExpansionLimitStream;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.UnreadableFileException;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.tukaani.xz.XZInputStream;

/** Lists the files to import among some files, folders and zip or tar archives. Closing it deletes what it has unpacked. */
public final class DownloadFinder implements AutoCloseable {
    private static final Pattern TABLE =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|json|xls[xmb]?|ods|parquet|zip)(\\.gz)?");
    private static final Pattern HIDDEN = Pattern.compile("(?i)(.*/)?(\\.[^./].*|__MACOSX/.*)");
    private static final Pattern READ_ME = Pattern.compile("(?i)(.*/)?(read ?me|licen[cs]e|notes?)\\.txt");

    private static final Pattern TAR = Pattern.compile("(?i).*\\.(tar(\\.[gx]z)?|t[gx]z)");
    private static final int XZ_MEMORY_KIB = 1 << 17;

    private final Map<Path, String> archiveFolders = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private @Nullable TemporaryFolder unpacked;

    /** The files found, in the order given, and by name within a folder or an archive. */
    public List<Path> files() {
        return Collections.unmodifiableList(files);
    }

    /** The names of the files in folders and archives that are plainly no tables. */
    public List<String> passedOver() {
        return Collections.unmodifiableList(passedOver);
    }

    /** The name of the folder or the archive that a file was found in. */
    public String folderOf(Path file) {
        return archiveFolders.getOrDefault(
                file, String.valueOf(file.toAbsolutePath().resolveSibling("").getFileName()));
    }

    public void add(Path path, ProgressListener progress) {
        int before = files.size();
        try {
            if (Files.isDirectory(path)) {
                addFolder(path, progress);
            } else {
                addFile(path, progress);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            IOException cause = e instanceof IOException io
                    ? io
                    : e.getCause() instanceof IOException inner ? inner : new ZipException();
            throw new ProblemException(
                    List.of(UnreadableFileException.problem(new TableFile(path, path.toString()), cause)));
        }
        if (files.size() == before) {
            throw new ProblemException(
                    "import",
                    FileLocation.of(path.toString()),
                    "It holds no CSV, text, JSON or workbook file to import.");
        }
    }

    private void addFolder(Path folder, ProgressListener progress) throws IOException {
        if (Files.exists(WorkspaceSettings.file(folder))) {
            throw new ProblemException(
                    "import",
                    FileLocation.of(folder.toString()),
                    "It is a workspace. Name the files or the folder that you downloaded.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (Files.isDirectory(entry) && !isHidden(name)) {
                    if (Files.isSymbolicLink(entry) || Files.exists(WorkspaceSettings.file(entry))) {
                        passedOver.add(name + "/");
                    } else {
                        addFolder(entry, progress);
                    }
                } else if (!Files.isDirectory(entry) && isTable(name)) {
                    addFile(entry, progress);
                }
            }
        }
    }

    private boolean isTable(String name) {
        boolean table = (TABLE.matcher(name).matches() || TAR.matcher(name).matches())
                && !READ_ME.matcher(name).matches();
        if ((!table && !isHidden(name))
                || SystemFileNames.placeholderFor(lastPart(name)).isPresent()) {
            passedOver.add(name);
        }
        return table && !isHidden(name);
    }

    private static boolean isHidden(String name) {
        return HIDDEN.matcher(name).matches() || SystemFileNames.isHarmless(lastPart(name));
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private void addFile(Path file, ProgressListener progress) throws IOException {
        if (Files.isRegularFile(file) && TAR.matcher(file.toString()).matches()) {
            addTar(file, progress);
            return;
        }
        if (!Files.isRegularFile(file)
                || !String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            keep(file);
            return;
        }
        // Names that aren't marked as UTF-8 may be in any code page, and this one reads every byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                keep(file);
                return;
            }
            long[] total = {0};
            for (ZipEntry entry : zip.stream()
                    .filter(each -> !each.isDirectory())
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                progress.report("Unpacking " + file.getFileName(), 0);
                if (isTable(entry.getName().replace('\\', '/'))) {
                    keep(unpack(file, entry.getName(), content(zip, entry, Files.size(file), total)));
                }
            }
        }
    }

    private void addTar(Path file, ProgressListener progress) throws IOException {
        long size = Files.size(file);
        try (InputStream bytes = new TableFile(file, String.valueOf(file.getFileName())).open(progress);
                InputStream in = file.toString().matches("(?is).*xz")
                        ? new ExpansionLimitStream(new XZInputStream(bytes, XZ_MEMORY_KIB), () -> size)
                        : bytes) {
            TarReader tar = new TarReader(in);
            for (Optional<String> name = tar.nextFile(); name.isPresent(); name = tar.nextFile()) {
                if (isTable(name.get())) {
                    keep(unpack(file, name.get(), tar::transferTo));
                }
            }
        }
    }

    /** Only the last part of an entry's name is used, in a folder of its own, so no name can lead anywhere else. */
    private Path unpack(Path archive, String entry, AtomicFiles.Content content) throws IOException {
        String name = entry.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[\\p{Cc}:*?\"<>|]", "_");
        if (name.toLowerCase(Locale.ROOT).endsWith(".zip") || TAR.matcher(name).matches()) {
            throw new UnreadableFileException(
                    "unreadable", 0, "It holds another archive, " + name + ". Unpack it, and import its files.");
        }
        unpacked = unpacked == null ? TemporaryFolder.create() : unpacked;
        Path file = unpacked.write(files.size() + "/" + name.substring(Math.max(0, name.length() - 120)), content);
        String[] parts =
                (archive.getFileName() + "/" + entry).replace("/./", "/").split("[/\\\\]", -1);
        archiveFolders.put(file, parts[parts.length - 2]);
        return file;
    }

    private static AtomicFiles.Content content(ZipFile zip, ZipEntry entry, long archiveSize, long[] total) {
        return out -> {
            CRC32 checksum = new CRC32();
            try (InputStream in = new ExpansionLimitStream(
                    new CheckedInputStream(zip.getInputStream(entry), checksum),
                    () -> Math.min(archiveSize, entry.getCompressedSize()))) {
                total[0] += in.transferTo(out);
            }
            if (ExpansionLimitStream.isTooMuch(total[0], archiveSize)) {
                throw InputLimits.expansion();
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException();
            }
        };
    }

    private void keep(Path file) throws UnreadableFileException {
        files.add(file);
        if (files.size() > InputLimits.FILES_IN_AN_IMPORT) {
            throw new UnreadableFileException(
                    InputLimits.CHECK,
                    0,
                    "It has more than 50,000 files, which is the limit for one import. Import them in parts.");
        }
    }

    @Override
    public void close() {
        if (unpacked != null) {
            unpacked.close();
        }
    }
}
