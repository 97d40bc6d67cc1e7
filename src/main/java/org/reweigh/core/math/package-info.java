/** Floating-point comparisons that tolerate rounding. */
@NullMarked
package org.reweigh.core.math;

import org.jspecify.annotations.NullMarked;
