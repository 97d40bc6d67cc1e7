/** Progress reporting and background threads. */
@NullMarked
package org.reweigh.core.task;

import org.jspecify.annotations.NullMarked;
