/** What the user says about a file to import, and what they are asked. */
@NullMarked
package org.reweigh.core.importing;

import org.jspecify.annotations.NullMarked;
