/** Finds a workspace's table files, lists their columns, and reads the constituents and decisions. */
@NullMarked
package org.reweigh.files.workspace.tables;

import org.jspecify.annotations.NullMarked;
