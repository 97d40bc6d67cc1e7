/**
 * An index, which is a rule book applied to a workspace: its base, editions, decisions and reviews, and the data that
 * it needs.
 */
@NullMarked
package org.reweigh.core.index;

import org.jspecify.annotations.NullMarked;
