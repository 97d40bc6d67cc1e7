/** Reads a file of weights or levels to compare with. */
@NullMarked
package org.reweigh.files.comparison;

import org.jspecify.annotations.NullMarked;
