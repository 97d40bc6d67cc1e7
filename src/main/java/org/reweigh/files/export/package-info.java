/** Each result's report, and its CSV files. Names of files and columns are a public contract. */
@NullMarked
package org.reweigh.files.export;

import org.jspecify.annotations.NullMarked;
