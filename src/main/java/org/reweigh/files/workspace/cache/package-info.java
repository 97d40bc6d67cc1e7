/** Caches parsed prices and actions on disk between runs. */
@NullMarked
package org.reweigh.files.workspace.cache;

import org.jspecify.annotations.NullMarked;
