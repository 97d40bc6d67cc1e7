/** A review: screens, selection, weights and the pro-forma basket. Each step leaves an immutable trace, which the window and the exports only show. */
@NullMarked
package org.reweigh.core.review;

import org.jspecify.annotations.NullMarked;
