/** The Overview page: the headline figures, who enters and leaves, and the review calendar. */
@NullMarked
package org.reweigh.ui.page.overview;

import org.jspecify.annotations.NullMarked;
