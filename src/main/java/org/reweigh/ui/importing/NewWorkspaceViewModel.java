package org.reweigh.ui.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.NewWorkspaceRequest;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.session.UserDialogs;

/** The form that makes a workspace for some files, and hands them on to the import. */
public final class NewWorkspaceViewModel {
    /** A rule book to choose. */
    public record Book(String id, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    private final UserDialogs dialogs;
    private final ImportViewModel importing;
    private final ObjectProperty<List<Path>> files = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Book> book = new SimpleObjectProperty<>(new Book("", ""));
    private final StringProperty baseDate = new SimpleStringProperty("");
    private final StringProperty folder = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");

    public NewWorkspaceViewModel(UserDialogs dialogs, ImportViewModel importing) {
        this.dialogs = dialogs;
        this.importing = importing;
    }

    /** Those with no reviews come first: they ask least of the data. */
    public static List<Book> books() {
        return RuleBookCatalog.builtIn().stream()
                .sorted(Comparator.comparing(rules -> rules.schedule().hasReviews()))
                .map(rules -> new Book(rules.id(), rules.title() + " (" + rules.id() + ")"))
                .toList();
    }

    public ObservableValue<Boolean> active() {
        return files.map(chosen -> !chosen.isEmpty());
    }

    public ObservableValue<String> lead() {
        return files.map(chosen -> "For "
                + EnglishText.andMore(
                        chosen.stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .toList(),
                        4) + ". Your files are only read.");
    }

    public ObjectProperty<Book> book() {
        return book;
    }

    public StringProperty baseDate() {
        return baseDate;
    }

    public StringProperty folder() {
        return folder;
    }

    public ReadOnlyStringProperty error() {
        return error;
    }

    public void chooseFiles() {
        begin(dialogs.chooseFiles("Choose your files"));
    }

    public void begin(List<Path> chosen) {
        if (!chosen.isEmpty()) {
            book.set(books().get(0));
            folder.set(chosen.get(0).toAbsolutePath().resolveSibling("my-index").toString());
            error.set("");
            files.set(chosen);
        }
    }

    public void chooseFolder() {
        dialogs.chooseFolder("Choose the workspace's folder").ifPresent(chosen -> folder.set(chosen.toString()));
    }

    public void cancel() {
        files.set(List.of());
    }

    public void create() {
        try {
            if (folder.get().isBlank()) {
                throw new InvalidRequestException("Name a folder for the workspace.");
            }
            Path place = Path.of(folder.get().strip()).toAbsolutePath();
            new NewWorkspaceRequest(
                            place,
                            book.get().id(),
                            ImportAnswers.date(baseDate.get())
                                    .orElseThrow(
                                            () -> new InvalidRequestException("Give the base date, like 2025-05-30.")),
                            "",
                            List.of())
                    .create();
            List<Path> chosen = files.get();
            cancel();
            importing.begin(place, chosen);
        } catch (InvalidRequestException | ProblemException | InvalidPathException refused) {
            error.set(String.valueOf(refused.getMessage()));
        }
    }
}
