/** The only way to change a workspace: under a lock, all or nothing, with a line in its audit trail. */
@NullMarked
package org.reweigh.files.audit;

import org.jspecify.annotations.NullMarked;
