/** A rule book's weighting scheme and caps, as data. {@code core.weighting} applies them. */
@NullMarked
package org.reweigh.core.rules.weighting;

import org.jspecify.annotations.NullMarked;
