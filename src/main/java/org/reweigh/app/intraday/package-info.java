/** Runs a file of one day's trades through an index. */
@NullMarked
package org.reweigh.app.intraday;

import org.jspecify.annotations.NullMarked;
