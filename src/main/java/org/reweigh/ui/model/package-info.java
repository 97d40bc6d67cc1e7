/**
 * The parts that view models are made of: the base classes of pages, steps, options and badges. Nothing here is a
 * control.
 */
@NullMarked
package org.reweigh.ui.model;

import org.jspecify.annotations.NullMarked;
