/** The frame around the pages: menus, top bar, list of pages, banner, status line and keys. */
@NullMarked
package org.reweigh.ui.shell;

import org.jspecify.annotations.NullMarked;
