/** Reweigh as a library: start from {@link org.reweigh.api.Reweigh}. This package is only ever added to; every other is internal. */
@NullMarked
package org.reweigh.api;

import org.jspecify.annotations.NullMarked;
