/** The kinds of file that can be imported, and their conversion to clean rows. */
@NullMarked
package org.reweigh.files.importing.formats;

import org.jspecify.annotations.NullMarked;
