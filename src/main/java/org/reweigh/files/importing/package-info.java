/** Recognises vendors' files by their content, and turns them into clean files of a workspace. */
@NullMarked
package org.reweigh.files.importing;

import org.jspecify.annotations.NullMarked;
