/** The Selection page: the ranking and its cut-off, vacancies, and swaps one at a time. */
@NullMarked
package org.reweigh.ui.page.selection;

import org.jspecify.annotations.NullMarked;
