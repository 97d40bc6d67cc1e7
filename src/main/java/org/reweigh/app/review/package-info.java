/** The parts that the workbench uses to choose, run and cache reviews and histories. */
@NullMarked
package org.reweigh.app.review;

import org.jspecify.annotations.NullMarked;
