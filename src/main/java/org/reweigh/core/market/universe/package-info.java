/** The rows and column types of the universe table. */
@NullMarked
package org.reweigh.core.market.universe;

import org.jspecify.annotations.NullMarked;
