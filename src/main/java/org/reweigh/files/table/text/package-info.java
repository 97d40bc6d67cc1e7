/** Decodes text files, and splits them into cells. */
@NullMarked
package org.reweigh.files.table.text;

import org.jspecify.annotations.NullMarked;
