/** What-if changes to a workspace's data and rules. */
@NullMarked
package org.reweigh.core.scenario;

import org.jspecify.annotations.NullMarked;
