/** What every page shares: the open workspace, the result on show, the selected security, and the way work leaves the JavaFX thread. */
@NullMarked
package org.reweigh.ui.session;

import org.jspecify.annotations.NullMarked;
