/** The groups of options that several commands share. */
@NullMarked
package org.reweigh.cli.option;

import org.jspecify.annotations.NullMarked;
