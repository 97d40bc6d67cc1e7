/** Reads JSON strictly, with errors that name the line and the key; and writes it. */
@NullMarked
package org.reweigh.files.json;

import org.jspecify.annotations.NullMarked;
