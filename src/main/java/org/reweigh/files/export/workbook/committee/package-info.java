/** The committee's workbook: made to be read and printed, with caps that recalculate. */
@NullMarked
package org.reweigh.files.export.workbook.committee;

import org.jspecify.annotations.NullMarked;
