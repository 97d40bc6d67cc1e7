/** Finds data that is well-formed but probably wrong. */
@NullMarked
package org.reweigh.core.checks;

import org.jspecify.annotations.NullMarked;
