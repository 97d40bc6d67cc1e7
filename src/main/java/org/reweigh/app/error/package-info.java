/** The exception for an invalid request, and the report of an unexpected one. */
@NullMarked
package org.reweigh.app.error;

import org.jspecify.annotations.NullMarked;
