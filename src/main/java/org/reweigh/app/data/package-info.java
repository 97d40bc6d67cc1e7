/** Conversion of typed values, and detection of changed files. */
@NullMarked
package org.reweigh.app.data;

import org.jspecify.annotations.NullMarked;
