/** The History page: levels and drawdown, the index on any day, and every change of the divisor. */
@NullMarked
package org.reweigh.ui.page.history;

import org.jspecify.annotations.NullMarked;
