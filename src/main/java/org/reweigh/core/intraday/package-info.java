/** An index's level for each second of one day. */
@NullMarked
package org.reweigh.core.intraday;

import org.jspecify.annotations.NullMarked;
