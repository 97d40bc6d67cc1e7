package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.DownloadFinder;

/** The files to import among the files, folders and archives that a user chose. Close it once the import is over. */
public final class ChosenFiles implements AutoCloseable {
    private final DownloadFinder finder = new DownloadFinder();

    private ChosenFiles() {}

    public static ChosenFiles among(List<Path> chosen, ProgressListener progress) {
        ChosenFiles found = new ChosenFiles();
        try {
            chosen.forEach(path -> found.finder.add(path, progress));
        } catch (RuntimeException e) {
            found.close();
            throw e;
        }
        return found;
    }

    public List<Path> files() {
        return finder.files();
    }

    /** A sentence that names the files that are no tables, if there are any. */
    public Optional<String> passedOver() {
        return finder.passedOver().isEmpty()
                ? Optional.empty()
                : Optional.of("Not imported, since they are no tables: " + EnglishText.and(finder.passedOver()) + ".");
    }

    @Override
    public void close() {
        finder.close();
    }

    /** The name of the folder or the archive that a file was found in. */
    String folderOf(Path file) {
        return finder.folderOf(file);
    }
}
