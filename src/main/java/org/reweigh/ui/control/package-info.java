/** The controls that pages share: tables, segmented choices, step bars and panels. */
@NullMarked
package org.reweigh.ui.control;

import org.jspecify.annotations.NullMarked;
