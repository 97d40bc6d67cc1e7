/** The chances of a review's outcomes, from running it on many paths of prices, and how past chances turned out. */
@NullMarked
package org.reweigh.core.odds;

import org.jspecify.annotations.NullMarked;
