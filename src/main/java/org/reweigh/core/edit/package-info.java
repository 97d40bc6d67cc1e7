/** The user's edits to a workspace's data, and how they are applied. */
@NullMarked
package org.reweigh.core.edit;

import org.jspecify.annotations.NullMarked;
