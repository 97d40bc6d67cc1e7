/** Reads {@code workspace.json}, and finds the rule books that it names. */
@NullMarked
package org.reweigh.files.workspace.settings;

import org.jspecify.annotations.NullMarked;
