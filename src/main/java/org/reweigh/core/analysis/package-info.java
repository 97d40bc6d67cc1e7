/** What is derived from reviews and histories for people to read: explanations and statistics. */
@NullMarked
package org.reweigh.core.analysis;

import org.jspecify.annotations.NullMarked;
