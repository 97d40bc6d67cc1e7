package org.reweigh.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The items of a drop-down list, and the selected one. */
public record DropDownChoices(List<Item> items, Optional<Item> shown) {
    public static final DropDownChoices NONE = new DropDownChoices(List.of(), Optional.empty());

    /** One item of the list. */
    public record Item(String id, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    public static <T> DropDownChoices of(List<T> all, Function<T, String> id, Function<T, String> label, T shown) {
        return new DropDownChoices(
                        all.stream()
                                .map(each -> new Item(id.apply(each), label.apply(each)))
                                .toList(),
                        Optional.empty())
                .showing(id.apply(shown));
    }

    public DropDownChoices showing(String id) {
        return new DropDownChoices(
                items, items.stream().filter(item -> item.id().equals(id)).findFirst());
    }
}
