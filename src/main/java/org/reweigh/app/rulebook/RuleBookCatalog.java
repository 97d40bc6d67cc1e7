package org.reweigh.app.rulebook;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.files.workspace.settings.RuleBookFolder;

/**
 * Lists and finds the rule books available to a workspace. A rule book may use another calendar than the workbench's
 * market, so take a result's days from its own {@code market()}.
 */
public final class RuleBookCatalog {
    private final RuleBookFolder folder;

    /**
     * One available rule book.
     *
     * @param name what {@code workspace.json} and {@code --methodology} call it
     * @param own whether it is a file of the workspace
     * @param ruleBook empty if the file has mistakes
     */
    public record Entry(String name, boolean own, Optional<RuleBook> ruleBook, List<Problem> mistakes) {}

    public RuleBookCatalog(Path workspace) {
        folder = new RuleBookFolder(workspace);
    }

    public static List<String> builtInIds() {
        return RuleBookLoader.BUILT_IN;
    }

    public static RuleBook builtIn(String id) {
        return RuleBookLoader.builtIn(id);
    }

    public static List<RuleBook> builtIn() {
        return builtInIds().stream().map(RuleBookLoader::builtIn).toList();
    }

    /** The JSON Schema of the rule book format. */
    public static String schema() {
        return RuleBookLoader.schema();
    }

    /** The workspace's own as they are on disk now, then the built-in ones. */
    public List<Entry> available() {
        List<String> own = folder.ownNames();
        return folder.names().stream()
                .map(name -> entry(name, own.contains(name)))
                .toList();
    }

    private Entry entry(String name, boolean own) {
        try {
            return new Entry(name, own, folder.find(name), List.of());
        } catch (ProblemException refusal) {
            return new Entry(name, own, Optional.empty(), refusal.problems());
        }
    }

    /** The rule book with a name, or at a path. A word with no folder and no ending is tried as a name first. */
    public RuleBook find(String idOrFile) {
        File file = new File(idOrFile);
        boolean path = file.getParent() != null || idOrFile.contains(".");
        Optional<RuleBook> named = path && file.isFile() ? Optional.empty() : folder.find(idOrFile);
        if (named.isPresent()) {
            return named.get();
        }
        if (!file.isFile()) {
            throw new InvalidRequestException(
                    file.getParent() == null ? folder.unknownNameMessage(idOrFile) : "There is no file " + file + ".");
        }
        return RuleBookLoader.read(file.toPath(), idOrFile);
    }

    /** The ids of the screens that a typed one means. Throws if there is none. */
    public static List<String> checkScreen(IndexDefinition index, String screen) {
        List<String> screens = IndexDefinition.screenIds(index.ruleBooks());
        List<String> ids = Screen.idsMatching(
                screen, index.ruleBooks().stream().map(RuleBook::screens).toList());
        if (ids.isEmpty()) {
            throw new InvalidRequestException(index.id() + " has no screen " + screen + ". "
                    + (screens.isEmpty()
                            ? "Its rule book has none."
                            : SpellingSuggestions.didYouMean(screen, screens)));
        }
        return ids;
    }
}
