/** Charts drawn on a canvas, so that thousands of marks need no scene nodes. */
@NullMarked
package org.reweigh.ui.chart;

import org.jspecify.annotations.NullMarked;
