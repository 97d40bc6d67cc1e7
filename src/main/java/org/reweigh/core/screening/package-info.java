/** Runs a review's screens, including the committee's decisions. */
@NullMarked
package org.reweigh.core.screening;

import org.jspecify.annotations.NullMarked;
