/** Sets values, adds and drops actions, defines columns, fixes warnings, and takes any of these back. */
@NullMarked
package org.reweigh.app.edit;

import org.jspecify.annotations.NullMarked;
