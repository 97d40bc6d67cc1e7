/** The use cases, which the commands and the window share. */
@NullMarked
package org.reweigh.app;

import org.jspecify.annotations.NullMarked;
