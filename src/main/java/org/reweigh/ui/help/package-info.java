/** The manual and the About box. */
@NullMarked
package org.reweigh.ui.help;

import org.jspecify.annotations.NullMarked;
