/** Returns, volatility and drawdowns of a history, and breakdowns of a pro-forma's weights. */
@NullMarked
package org.reweigh.core.statistics;

import org.jspecify.annotations.NullMarked;
