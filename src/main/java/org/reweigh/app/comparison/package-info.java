/** Compares a review or a history with a file, another run, or the real review. */
@NullMarked
package org.reweigh.app.comparison;

import org.jspecify.annotations.NullMarked;
