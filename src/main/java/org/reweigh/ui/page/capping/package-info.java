/** The Capping page: the trigger test, then each pass. */
@NullMarked
package org.reweigh.ui.page.capping;

import org.jspecify.annotations.NullMarked;
