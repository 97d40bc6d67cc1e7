/** Reads the corporate actions table. */
@NullMarked
package org.reweigh.files.workspace.actions;

import org.jspecify.annotations.NullMarked;
