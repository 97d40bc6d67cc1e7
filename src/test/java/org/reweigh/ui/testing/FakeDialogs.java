package org.reweigh.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.reweigh.ui.session.UserDialogs;

/** Gives preset answers, and records what it is shown. */
public final class FakeDialogs implements UserDialogs {
    public final List<String> told = new CopyOnWriteArrayList<>();
    public volatile Optional<Path> answer = Optional.empty();
    public volatile boolean agrees;
    public volatile boolean saves;
    public volatile Optional<Path> offered = Optional.empty();
    public volatile Optional<Path> opened = Optional.empty();
    public volatile String asked = "";
    public volatile String suggested = "";
    public volatile String clipboard = "";

    @Override
    public Optional<Path> chooseFolder(String title) {
        return answer;
    }

    @Override
    public Optional<Path> chooseFile(String title, String suggestedName) {
        suggested = suggestedName;
        return answer;
    }

    @Override
    public List<Path> chooseFiles(String title) {
        return answer.stream().toList();
    }

    @Override
    public boolean confirm(String question, String action) {
        asked = question;
        return agrees;
    }

    @Override
    public void notifyUser(String message) {
        told.add(message);
    }

    @Override
    public void copy(String text) {
        clipboard = text;
    }

    @Override
    public UnsavedChoice askToSave(String question) {
        asked = question;
        return saves ? UnsavedChoice.SAVE : agrees ? UnsavedChoice.DISCARD : UnsavedChoice.CANCEL;
    }

    @Override
    public void notifyWritten(String message, Path written) {
        offered = Optional.of(written);
        told.add(message);
    }

    @Override
    public void open(Path path) {
        opened = Optional.of(path);
    }
}
