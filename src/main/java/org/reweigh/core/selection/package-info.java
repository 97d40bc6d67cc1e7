/** Chooses a review's constituents among the eligible securities. */
@NullMarked
package org.reweigh.core.selection;

import org.jspecify.annotations.NullMarked;
