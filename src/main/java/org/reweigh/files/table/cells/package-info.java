/** Parses and formats the text of single cells: numbers, units and the clean form. */
@NullMarked
package org.reweigh.files.table.cells;

import org.jspecify.annotations.NullMarked;
