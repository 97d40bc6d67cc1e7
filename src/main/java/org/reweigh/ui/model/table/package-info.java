/** The content and state of a table. */
@NullMarked
package org.reweigh.ui.model.table;

import org.jspecify.annotations.NullMarked;
