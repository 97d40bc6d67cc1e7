/** The Data page: the universe, prices and actions as at any date, and their problems. */
@NullMarked
package org.reweigh.ui.page.data;

import org.jspecify.annotations.NullMarked;
