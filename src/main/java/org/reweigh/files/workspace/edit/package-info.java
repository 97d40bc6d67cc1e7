/** Changes a workspace's settings and tables. */
@NullMarked
package org.reweigh.files.workspace.edit;

import org.jspecify.annotations.NullMarked;
