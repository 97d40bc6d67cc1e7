package org.reweigh.files.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import org.reweigh.files.disk.SystemFileNames;

/**
 * Refuses to replace a file that is read-only, a link, not downloaded, or open in a spreadsheet, since an atomic move checks none of
 * these.
 */
final class WriteGuards {
    private WriteGuards() {}

    /** Throws if the file must not be replaced. */
    static void check(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new IOException("a folder has that name");
        }
        if (Files.isSymbolicLink(file)) {
            throw new IOException("it is a link to another file. Put the file itself here");
        }
        // A spreadsheet that has the file open would save its own rows over ours.
        for (String marker : List.of("~$" + name, ".~lock." + name + "#")) {
            if (Files.exists(file.resolveSibling(marker))) {
                throw new IOException(
                        "a spreadsheet has it open. Close it there, and try again; if none has, delete " + marker);
            }
        }
        for (String placeholder : SystemFileNames.placeholdersOf(name)) {
            if (!Files.exists(file) && Files.exists(file.resolveSibling(placeholder))) {
                throw new IOException("a sync service has left only its placeholder, " + placeholder
                        + ". Download it, and try again");
            }
        }
        // On a Windows share, Files.isWritable guesses from the access lists, and may be wrong.
        if (Files.exists(file)
                && (isPosix(file)
                        ? !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE)
                        : !file.toFile().canWrite())) {
            throw new IOException("it is read-only. Allow writing to it, and try again");
        }
    }

    /** Copies a file's permissions to its replacement, where the file system has them. */
    static void keepRights(Path file, Path replacement) {
        try {
            if (isPosix(file)) {
                Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(file));
            }
        } catch (IOException e) {
            // Many shared drives fix the rights of all their files, and refuse to set them.
        }
    }

    private static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }
}
