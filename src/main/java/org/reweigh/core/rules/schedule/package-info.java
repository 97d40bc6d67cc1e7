/** When a rule book's reviews happen. */
@NullMarked
package org.reweigh.core.rules.schedule;

import org.jspecify.annotations.NullMarked;
