/** The parts that view models are made of: tables, steps, options, and the data of charts. Nothing here is a control. */
@NullMarked
package org.reweigh.ui.model;

import org.jspecify.annotations.NullMarked;
