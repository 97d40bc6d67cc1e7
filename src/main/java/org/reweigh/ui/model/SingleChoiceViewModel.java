package org.reweigh.ui.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A choice of one among a few labelled options. */
public final class SingleChoiceViewModel<T> {
    private final ObjectProperty<Map<T, String>> labels = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<T> chosen;
    private final Runnable onChosen;

    public SingleChoiceViewModel(T first, Runnable onChosen) {
        this.chosen = new SimpleObjectProperty<>(first);
        this.onChosen = onChosen;
    }

    public ReadOnlyObjectProperty<Map<T, String>> labels() {
        return labels;
    }

    public ReadOnlyObjectProperty<T> chosen() {
        return chosen;
    }

    /** Offers options, in the map's order. The choice stays if it is still on offer. */
    public void offer(Map<T, String> options) {
        labels.set(options);
        if (!options.containsKey(chosen.get())) {
            chosen.set(options.keySet().iterator().next());
        }
    }

    /** Offers options in order, each under its label. */
    public void offer(List<T> options, Function<T, String> label) {
        Map<T, String> labelled = new LinkedHashMap<>();
        options.forEach(option -> labelled.put(option, label.apply(option)));
        offer(labelled);
    }

    /** Sets the choice without acting on it. */
    public void preset(T option) {
        chosen.set(option);
    }

    /** Moves the choice by some places, wrapping around at the ends. */
    public void step(int by) {
        List<T> offered = List.copyOf(labels.get().keySet());
        choose(offered.get(Math.floorMod(offered.indexOf(chosen.get()) + by, offered.size())));
    }

    public void choose(T option) {
        chosen.set(option);
        onChosen.run();
    }
}
