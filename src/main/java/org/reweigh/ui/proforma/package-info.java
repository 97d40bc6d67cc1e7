/** The Pro-forma page: the index now against the index proposed. */
@NullMarked
package org.reweigh.ui.proforma;

import org.jspecify.annotations.NullMarked;
