package org.reweigh.ui.model;

import java.util.List;
import java.util.function.Supplier;
import org.reweigh.core.market.Security;

/** The data of a treemap, largest first. */
public record Areas(List<Area> areas, List<Legend> legend) {
    public static final Areas EMPTY = new Areas(List.of(), List.of());

    /** One security's share. */
    public record Area(Security security, String label, double weight, Tone tone, Supplier<String> tip) {}
}
