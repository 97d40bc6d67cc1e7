/** A rule book as data: its schedule, screens, selection, weighting and maintenance; and an index, which is a rule book put to work on a workspace. */
@NullMarked
package org.reweigh.core.rules;

import org.jspecify.annotations.NullMarked;
