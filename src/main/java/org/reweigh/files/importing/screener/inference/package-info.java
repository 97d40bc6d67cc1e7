/** Infers actions, listings and share counts from consecutive days of the stock screener. */
@NullMarked
package org.reweigh.files.importing.screener.inference;

import org.jspecify.annotations.NullMarked;
