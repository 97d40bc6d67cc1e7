/** The Start page: samples, recent workspaces, and opening one's own. */
@NullMarked
package org.reweigh.ui.start;

import org.jspecify.annotations.NullMarked;
