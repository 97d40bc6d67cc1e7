/**
 * An open workspace, {@link org.reweigh.app.Workbench}. The packages below it are the use cases that the window, the
 * commands and the library share.
 */
@NullMarked
package org.reweigh.app;

import org.jspecify.annotations.NullMarked;
