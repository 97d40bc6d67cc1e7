/** Reads the universe table, and normalizes its values. */
@NullMarked
package org.reweigh.files.workspace.universe;

import org.jspecify.annotations.NullMarked;
