/** From the user's own files to a workspace: create it, then map, preview and confirm an import. */
@NullMarked
package org.reweigh.ui.importing;

import org.jspecify.annotations.NullMarked;
