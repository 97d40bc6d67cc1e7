package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.work.Location;

/**
 * One index of a workspace.
 *
 * @param waived the ids of the screens that everyone passes
 * @param constituents those of the base date, or none if the rules are to choose them
 * @param location where the workspace defines it
 */
public record IndexDefinition(
        String id,
        Methodology methodology,
        Base base,
        double withholdingRate,
        List<String> waived,
        List<BaseConstituent> constituents,
        List<Decision> decisions,
        Location location) {

    /** The close at which the history starts, and the levels then. */
    public record Base(LocalDate date, double priceReturn, double totalReturn) {}

    public IndexDefinition with(List<BaseConstituent> baseConstituents, List<Decision> committee) {
        return new IndexDefinition(
                id, methodology, base, withholdingRate, waived, baseConstituents, committee, location);
    }

    public boolean waives(Screen screen) {
        return waived.contains(screen.id());
    }

    /** The screens that aren't waived. */
    public List<Screen> screensInForce() {
        return methodology.screens().stream().filter(screen -> !waives(screen)).toList();
    }
}
