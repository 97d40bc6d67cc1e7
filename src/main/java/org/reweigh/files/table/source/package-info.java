/** A table's files and raw lines, and the limits on their size. */
@NullMarked
package org.reweigh.files.table.source;

import org.jspecify.annotations.NullMarked;
