/** Errors and warnings as values, each with its place in the user's files. */
@NullMarked
package org.reweigh.core.problem;

import org.jspecify.annotations.NullMarked;
