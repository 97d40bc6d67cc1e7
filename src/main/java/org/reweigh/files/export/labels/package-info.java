/** The title, status and notices that every document of a review shows. */
@NullMarked
package org.reweigh.files.export.labels;

import org.jspecify.annotations.NullMarked;
