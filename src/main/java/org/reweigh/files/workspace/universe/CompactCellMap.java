package org.reweigh.files.workspace.universe;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A memory-saving map of one row's cells. All rows of a file share one column index, so each costs only an array. */
final class CompactCellMap extends AbstractMap<String, String> {
    private final Map<String, Integer> places;
    private final String[] cells;

    /** {@code places} gives each column's index in {@code cells}, in order. */
    CompactCellMap(Map<String, Integer> places, String[] cells) {
        this.places = places;
        this.cells = cells;
    }

    @Override
    public @Nullable String get(Object column) {
        Integer place = places.get(column);
        return place == null ? null : cells[place];
    }

    @Override
    public boolean containsKey(Object column) {
        return places.containsKey(column);
    }

    @Override
    public Set<String> keySet() {
        return places.keySet();
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Set<Entry<String, String>> entries = new LinkedHashSet<>();
        places.forEach((column, place) -> entries.add(Map.entry(column, cells[place])));
        return Collections.unmodifiableSet(entries);
    }
}
