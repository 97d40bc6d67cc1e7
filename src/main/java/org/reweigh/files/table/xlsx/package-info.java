/** Reads the sheets of {@code .xlsx} and {@code .xls} workbooks. */
@NullMarked
package org.reweigh.files.table.xlsx;

import org.jspecify.annotations.NullMarked;
