/** Lists a workspace's rule books, and saves a drafted one. */
@NullMarked
package org.reweigh.app.rulebook;

import org.jspecify.annotations.NullMarked;
