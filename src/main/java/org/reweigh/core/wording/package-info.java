/** Turns rule books and results into sentences, for the window, the commands and the exports. */
@NullMarked
package org.reweigh.core.wording;

import org.jspecify.annotations.NullMarked;
