/** The tables that the CSV files, the workbook and the pack share. */
@NullMarked
package org.reweigh.files.export.tables;

import org.jspecify.annotations.NullMarked;
