/** Finds data that reads well and is probably wrong. */
@NullMarked
package org.reweigh.core.checks;

import org.jspecify.annotations.NullMarked;
