/** What every page shares: the open workspace, the current result, the selected security, and background tasks. */
@NullMarked
package org.reweigh.ui.session;

import org.jspecify.annotations.NullMarked;
