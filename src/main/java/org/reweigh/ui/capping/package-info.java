/** The Capping page: the trigger test, then each pass. */
@NullMarked
package org.reweigh.ui.capping;

import org.jspecify.annotations.NullMarked;
