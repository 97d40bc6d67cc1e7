/** Edits a text table in place. */
@NullMarked
package org.reweigh.files.table.edit;

import org.jspecify.annotations.NullMarked;
