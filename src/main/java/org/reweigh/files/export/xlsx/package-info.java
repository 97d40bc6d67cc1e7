/** Writes workbooks: tables and forms, with formulas that are stored with their values. */
@NullMarked
package org.reweigh.files.export.xlsx;

import org.jspecify.annotations.NullMarked;
