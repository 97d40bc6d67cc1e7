/**
 * A review, which joins screening, selection and weighting into a pro-forma basket. Its result keeps every step, for
 * the window and the exports to show.
 */
@NullMarked
package org.reweigh.core.review;

import org.jspecify.annotations.NullMarked;
