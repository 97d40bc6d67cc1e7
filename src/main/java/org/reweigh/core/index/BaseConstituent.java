package org.reweigh.core.index;

import org.reweigh.core.problem.FileLocation;

/** A member on the base date. It has index shares, or a weight, or neither; what it lacks is NaN. */
public record BaseConstituent(String symbol, double indexShares, double weight, FileLocation location) {}
