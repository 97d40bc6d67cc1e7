/** A workspace folder: its settings and its tables, read into a market and its indexes. */
@NullMarked
package org.reweigh.files.workspace;

import org.jspecify.annotations.NullMarked;
