/** The inspector: why the selected security is in or out, and why it has its weight. */
@NullMarked
package org.reweigh.ui.inspector;

import org.jspecify.annotations.NullMarked;
