/** The content of a review's workbook. */
@NullMarked
package org.reweigh.files.export.workbook;

import org.jspecify.annotations.NullMarked;
