/** The tuned parser for plain lines of large files. The reader knows it only as a {@code FastLineSource}. */
@NullMarked
package org.reweigh.files.table.fast;

import org.jspecify.annotations.NullMarked;
