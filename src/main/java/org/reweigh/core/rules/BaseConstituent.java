package org.reweigh.core.rules;

import org.reweigh.core.work.Location;

/** A member on the base date. It has index shares, or a weight, or neither; what it lacks is NaN. */
public record BaseConstituent(String symbol, double indexShares, double weight, Location location) {}
