/** The Compare page. */
@NullMarked
package org.reweigh.ui.compare;

import org.jspecify.annotations.NullMarked;
