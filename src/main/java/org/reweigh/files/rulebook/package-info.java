/** Reads rule books from JSON, including the built-in ones. */
@NullMarked
package org.reweigh.files.rulebook;

import org.jspecify.annotations.NullMarked;
