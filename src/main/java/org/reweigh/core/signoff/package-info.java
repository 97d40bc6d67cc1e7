/** The status of a review's approvals, and the effect of the committee's decisions. */
@NullMarked
package org.reweigh.core.signoff;

import org.jspecify.annotations.NullMarked;
