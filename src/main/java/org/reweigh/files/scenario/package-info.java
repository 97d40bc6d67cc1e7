/** Reads and writes saved scenarios. */
@NullMarked
package org.reweigh.files.scenario;

import org.jspecify.annotations.NullMarked;
