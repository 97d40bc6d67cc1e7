/** Builds reports, and writes them as CSV, a workbook or a PDF. */
@NullMarked
package org.reweigh.app.export;

import org.jspecify.annotations.NullMarked;
