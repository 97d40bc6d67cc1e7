/** A rule book as data. The packages below it hold its schedule, measures, screens and weighting. */
@NullMarked
package org.reweigh.core.rules;

import org.jspecify.annotations.NullMarked;
