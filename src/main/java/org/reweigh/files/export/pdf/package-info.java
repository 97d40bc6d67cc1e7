/** Draws text, tables and vector charts in a PDF, with no display. Lengths are in points, from the top left. */
@NullMarked
package org.reweigh.files.export.pdf;

import org.jspecify.annotations.NullMarked;
