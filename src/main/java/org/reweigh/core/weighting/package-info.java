/** Sets a review's initial weights, and applies its caps. */
@NullMarked
package org.reweigh.core.weighting;

import org.jspecify.annotations.NullMarked;
