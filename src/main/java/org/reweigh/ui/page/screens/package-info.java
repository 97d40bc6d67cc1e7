/** The Screens page: the funnel, one screen at a time. */
@NullMarked
package org.reweigh.ui.page.screens;

import org.jspecify.annotations.NullMarked;
