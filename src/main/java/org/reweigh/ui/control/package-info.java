/** The controls that pages share: labels, panels, drop-down lists, date fields and step buttons. */
@NullMarked
package org.reweigh.ui.control;

import org.jspecify.annotations.NullMarked;
