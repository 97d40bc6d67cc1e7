/** Loads a workspace's folder into a market and its indexes. The packages below it each handle one table or part. */
@NullMarked
package org.reweigh.files.workspace;

import org.jspecify.annotations.NullMarked;
