package org.reweigh.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The dialogs and notifications that view models use, so that tests can replace them. */
public interface UserDialogs {
    /** The answers to {@link #askToSave}. */
    enum UnsavedChoice {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseFolder(String title);

    /** Asks before a folder's earlier export is replaced. Every export has a summary, which tells whether there is one. */
    default Optional<Path> chooseExportFolder(String title) {
        return chooseFolder(title)
                .filter(folder -> !Files.exists(folder.resolve("summary.csv"))
                        || confirm(folder + " holds an earlier export. Replace its files?", "Replace"));
    }

    List<Path> chooseFiles(String title);

    /** Asks where to save a file. The suggested name's ending is the type. */
    Optional<Path> chooseFile(String title, String suggestedName);

    /** Asks before something is lost or replaced. Enter cancels. */
    boolean confirm(String question, String action);

    /** Asks what to do with unsaved work. Enter saves. */
    UnsavedChoice askToSave(String question);

    /** Asks before a change that voids an approval or moves past levels. With no such consequences it asks nothing. */
    default boolean confirmConsequences(List<String> consequences, String action) {
        return consequences.isEmpty() || confirm(String.join("\n\n", consequences), action);
    }

    /** Shows a message that goes away by itself. */
    void notifyUser(String message);

    /** Says that a file or a folder was written, and offers to open it. */
    void notifyWritten(String message, Path written);

    /** Opens a file or a folder in the program that the system has for it. */
    void open(Path path);

    void copy(String text);
}
