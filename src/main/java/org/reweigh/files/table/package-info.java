/**
 * The reader for tables in any format. The packages below it each handle one part of reading, or writing and editing.
 */
@NullMarked
package org.reweigh.files.table;

import org.jspecify.annotations.NullMarked;
