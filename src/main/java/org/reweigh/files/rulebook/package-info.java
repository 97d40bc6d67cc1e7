/** Rule books as JSON, and the ones that are built in. */
@NullMarked
package org.reweigh.files.rulebook;

import org.jspecify.annotations.NullMarked;
