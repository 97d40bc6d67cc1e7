/** Finds a table's header and columns, and tells data from titles and footers. */
@NullMarked
package org.reweigh.files.table.header;

import org.jspecify.annotations.NullMarked;
