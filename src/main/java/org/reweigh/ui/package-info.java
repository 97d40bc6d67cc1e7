/** Opens the window. Each page is a view model, which holds no controls, and a view, which holds no logic. */
@NullMarked
package org.reweigh.ui;

import org.jspecify.annotations.NullMarked;
