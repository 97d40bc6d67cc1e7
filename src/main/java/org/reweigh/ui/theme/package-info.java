/** The light and dark themes, the text size and the chart colours. */
@NullMarked
package org.reweigh.ui.theme;

import org.jspecify.annotations.NullMarked;
