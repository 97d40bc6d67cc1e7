/** Formats and parses numbers, dates, symbols and small pieces of English, the same in every locale. */
@NullMarked
package org.reweigh.core.text;

import org.jspecify.annotations.NullMarked;
