/** Compares two sets of weights, or two series of levels. */
@NullMarked
package org.reweigh.core.comparison;

import org.jspecify.annotations.NullMarked;
