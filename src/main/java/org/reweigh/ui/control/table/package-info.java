/** The sortable, filterable table that pages share. */
@NullMarked
package org.reweigh.ui.control.table;

import org.jspecify.annotations.NullMarked;
