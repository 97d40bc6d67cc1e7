/** The screener days that a workspace keeps, and the files that are worked out from them. */
@NullMarked
package org.reweigh.files.importing.screener;

import org.jspecify.annotations.NullMarked;
