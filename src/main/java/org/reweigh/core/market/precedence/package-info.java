/** Which of two files wins where they disagree: inferred rows, ordinary files, replacing imports or edits. */
@NullMarked
package org.reweigh.core.market.precedence;

import org.jspecify.annotations.NullMarked;
