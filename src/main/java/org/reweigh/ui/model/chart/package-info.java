/** The data that each kind of chart draws. */
@NullMarked
package org.reweigh.ui.model.chart;

import org.jspecify.annotations.NullMarked;
