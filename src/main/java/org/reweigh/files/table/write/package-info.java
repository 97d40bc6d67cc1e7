/** Describes a table to export, and writes it as CSV. */
@NullMarked
package org.reweigh.files.table.write;

import org.jspecify.annotations.NullMarked;
