/** Reads a day's trades. */
@NullMarked
package org.reweigh.files.intraday;

import org.jspecify.annotations.NullMarked;
