/** The Compare page. */
@NullMarked
package org.reweigh.ui.page.compare;

import org.jspecify.annotations.NullMarked;
