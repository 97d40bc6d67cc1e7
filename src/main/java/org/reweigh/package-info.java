/** The entry point. Every class in this package and those below it is internal, but for {@link org.reweigh.api}. */
@NullMarked
package org.reweigh;

import org.jspecify.annotations.NullMarked;
