/** One reader and one writer for tables. */
@NullMarked
package org.reweigh.files.table;

import org.jspecify.annotations.NullMarked;
