/** The themes, the text size and the named colours. */
@NullMarked
package org.reweigh.ui.look;

import org.jspecify.annotations.NullMarked;
