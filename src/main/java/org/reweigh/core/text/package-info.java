/** How figures and lists are worded, the same in every locale and in every front. */
@NullMarked
package org.reweigh.core.text;

import org.jspecify.annotations.NullMarked;
