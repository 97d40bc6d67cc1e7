package org.reweigh.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.reweigh.ui.help.ManualFiles.Chapter;
import org.reweigh.ui.help.ManualFiles.Place;

/** The manual's current page, its back history and its search results. */
final class ManualBrowserViewModel {
    private final ManualFiles manual;
    private final List<Chapter> chapters;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(new Place(ManualFiles.FRONT, ""));
    private final ObservableList<Place> earlier = FXCollections.observableArrayList();
    private final StringProperty search = new SimpleStringProperty("");

    ManualBrowserViewModel(ManualFiles manual) {
        this.manual = manual;
        this.chapters = manual.contents();
    }

    ObservableValue<Place> place() {
        return place;
    }

    StringProperty search() {
        return search;
    }

    ObservableValue<List<Chapter>> contents() {
        return search.map(typed -> chapters.stream()
                .filter(chapter -> matches(manual.text(chapter.file())))
                .toList());
    }

    /** Whether a text has every word searched for, in any letter case. */
    boolean matches(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.of(search.get().toLowerCase(Locale.ROOT).split(" ", -1)).allMatch(lower::contains);
    }

    /** Goes to a place. The view is notified even if it is the current one, since the reader may have scrolled away. */
    void go(Place next) {
        if (!next.equals(place.get())) {
            earlier.add(place.get());
        }
        place.set(new Place(next.file(), next.anchor()));
    }

    ObservableValue<Boolean> atStart() {
        return Bindings.isEmpty(earlier);
    }

    void back() {
        if (!earlier.isEmpty()) {
            place.set(earlier.remove(earlier.size() - 1));
        }
    }
}
