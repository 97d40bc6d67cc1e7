/** What all import formats share: their interface, and the state and output of one conversion. */
@NullMarked
package org.reweigh.files.importing;

import org.jspecify.annotations.NullMarked;
