/** Charts drawn on a canvas, so that thousands of marks cost no nodes. They share their pen, axes, tooltips and export. */
@NullMarked
package org.reweigh.ui.chart;

import org.jspecify.annotations.NullMarked;
