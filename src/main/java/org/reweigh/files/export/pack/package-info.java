/** The content of the committee pack. */
@NullMarked
package org.reweigh.files.export.pack;

import org.jspecify.annotations.NullMarked;
