/** The kinds of test that a screen can make. */
@NullMarked
package org.reweigh.core.rules.condition;

import org.jspecify.annotations.NullMarked;
