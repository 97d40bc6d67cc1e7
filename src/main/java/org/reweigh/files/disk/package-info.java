/** Files as bytes: writing them all or not at all, their hashes, and words for what the system refuses. */
@NullMarked
package org.reweigh.files.disk;

import org.jspecify.annotations.NullMarked;
