/** Results as tables, and their way to CSV files and workbooks. Names of files and columns are a public contract. */
@NullMarked
package org.reweigh.files.export;

import org.jspecify.annotations.NullMarked;
