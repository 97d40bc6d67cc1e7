/** The Pro-forma page: the index now against the index proposed. */
@NullMarked
package org.reweigh.ui.page.proforma;

import org.jspecify.annotations.NullMarked;
