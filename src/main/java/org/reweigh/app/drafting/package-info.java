/** A copy of a rule book that is being edited, and the form for it, which is made from the format's JSON Schema. */
@NullMarked
package org.reweigh.app.drafting;

import org.jspecify.annotations.NullMarked;
