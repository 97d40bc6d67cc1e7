/** The commands. Their names, flags and exit statuses are a public contract. */
@NullMarked
package org.reweigh.cli;

import org.jspecify.annotations.NullMarked;
