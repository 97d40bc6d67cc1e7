/** The kinds of test that a screen can make. */
@NullMarked
package org.reweigh.core.rules.screen.condition;

import org.jspecify.annotations.NullMarked;
