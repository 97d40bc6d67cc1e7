package org.reweigh.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.rulebook.RuleBooks;
import org.reweigh.files.workspace.RuleBookFolder;

/**
 * The rule books that a workspace's indexes can be run under. Get it from {@link Workbench#ruleBooks}. A rule book may
 * have another calendar than the workbench's market: take a result's days from its own {@code market()}.
 */
public final class Shelf {
    private final RuleBookFolder folder;

    /**
     * One rule book on offer.
     *
     * @param name what {@code workspace.json} and {@code --methodology} call it
     * @param own whether it is a file of the workspace
     * @param rules empty if the file has mistakes
     */
    public record Entry(String name, boolean own, Optional<Methodology> rules, List<Problem> mistakes) {}

    public Shelf(Path workspace) {
        folder = new RuleBookFolder(workspace);
    }

    /** The workspace's own as they are on disk now, then the built-in ones. */
    public List<Entry> available() {
        List<String> own = folder.own();
        return folder.names().stream()
                .map(name -> entry(name, own.contains(name)))
                .toList();
    }

    private Entry entry(String name, boolean own) {
        try {
            return new Entry(name, own, folder.find(name), List.of());
        } catch (Refusal refusal) {
            return new Entry(name, own, Optional.empty(), refusal.problems());
        }
    }

    /** The rule book with a name, or at a path. A word with no folder and no ending is tried as a name first. */
    public Methodology find(String idOrFile) {
        File file = new File(idOrFile);
        boolean path = file.getParent() != null || idOrFile.contains(".");
        Optional<Methodology> named = path && file.isFile() ? Optional.empty() : folder.find(idOrFile);
        if (named.isPresent()) {
            return named.get();
        }
        if (!file.isFile()) {
            throw new WrongCall(file.getParent() == null ? folder.unknown(idOrFile) : "There is no file " + file + ".");
        }
        return RuleBooks.read(file.toPath(), idOrFile);
    }

    static void checkScreen(IndexDefinition index, String screen) {
        List<String> screens = IndexDefinition.screenIds(index.ruleBooks());
        if (!screens.contains(screen)) {
            throw new WrongCall(index.id() + " has no screen " + screen + ". "
                    + (screens.isEmpty() ? "Its rule book has none." : Words.remedy(screen, screens)));
        }
    }

    /** An index with more screens waived, for one run. */
    public static IndexDefinition waiving(IndexDefinition index, List<String> more) {
        more.forEach(screen -> checkScreen(index, screen));
        return index.withWaived(
                Stream.concat(index.waived().stream(), more.stream()).distinct().toList());
    }
}
