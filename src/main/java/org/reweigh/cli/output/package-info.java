/** Prints summaries, tables, problems and progress on a terminal. */
@NullMarked
package org.reweigh.cli.output;

import org.jspecify.annotations.NullMarked;
