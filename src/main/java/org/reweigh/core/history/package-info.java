/** An index day by day: its levels, its divisor, and the cause of every change. */
@NullMarked
package org.reweigh.core.history;

import org.jspecify.annotations.NullMarked;
