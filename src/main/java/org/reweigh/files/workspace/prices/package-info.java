/** Reads the prices table in any layout, and applies its corrections. */
@NullMarked
package org.reweigh.files.workspace.prices;

import org.jspecify.annotations.NullMarked;
