/** Creates a workspace, and imports files into it: recognise, preview, then confirm. */
@NullMarked
package org.reweigh.app.importing;

import org.jspecify.annotations.NullMarked;
