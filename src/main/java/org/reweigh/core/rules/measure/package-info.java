/** The numbers that rules read for each security, and the context in which they are read. */
@NullMarked
package org.reweigh.core.rules.measure;

import org.jspecify.annotations.NullMarked;
