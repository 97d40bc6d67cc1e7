/** A rule book's eligibility screens, and their verdicts. */
@NullMarked
package org.reweigh.core.rules.screen;

import org.jspecify.annotations.NullMarked;
