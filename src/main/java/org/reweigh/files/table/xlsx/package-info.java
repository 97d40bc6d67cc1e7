/** Reads the sheets of {@code .xlsx} workbooks. */
@NullMarked
package org.reweigh.files.table.xlsx;

import org.jspecify.annotations.NullMarked;
